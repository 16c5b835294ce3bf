# A reusable workflow that mints its own token. The caller passes APP_KEY under "secrets:".
# Every caller therefore holds the key, and can mint any token without this workflow.
# docs/organization.md shows how to give teams a fixed scope, and never the key.
name: Build

on:
  workflow_call:
    inputs:
      repositories: { type: string, required: true }
      # This needs a default, because an empty value fails the step.
      permissions: { type: string, default: 'contents: read' }
    secrets:
      APP_KEY: { required: true }

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false

      # Do not set "owner". An empty "repositories" would then cover all of that owner's repositories.
      - uses: your-org/github-app-token@v1
        with:
          app-id: ${{ vars.APP_ID }}
          private-key: ${{ secrets.APP_KEY }}
          repositories: ${{ inputs.repositories }}
          permissions: ${{ inputs.permissions }}
          configure-git: true

      # Git fetches private dependencies as the App. In this step, commits are also the bot's, and an
      # HTTPS push to a listed repository uses the App's token, which by default is read-only.
      - run: make
