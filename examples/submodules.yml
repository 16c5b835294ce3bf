# Fetch private submodules that belong to two organizations, by HTTPS or git@ URLs.
# The App needs: Contents (read), and an installation on each organization.
name: Build with submodules

on:
  push:

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false

      - uses: your-org/github-app-token@v1
        with:
          app-id: ${{ vars.APP_ID }}
          private-key: ${{ secrets.APP_KEY }}
          # Submodules of submodules belong here too.
          repositories: |
            acme/api
            globex/tools
          permissions: 'contents: read'
          configure-git: true

      - run: git submodule update --init --recursive

      # With configure-git, later commits are the bot's, even in a test's own repository, and an HTTPS
      # push to a listed repository uses the read-only token. This variable turns that off for one step.
      - run: make
        env:
          GIT_CONFIG_COUNT: 0
