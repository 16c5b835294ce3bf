# Commit a new version, tag it, push both, and publish the release.
# Unlike those of GITHUB_TOKEN, this push and this release start your other workflows.
# The App needs: Contents (write). If a rule protects the branch or the tag, it must let the App bypass it.
name: Release

on:
  workflow_dispatch:
    inputs:
      version:
        description: The new version, such as 1.2.0
        required: true

permissions: {}

concurrency: release

jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: your-org/github-app-token@v1
        with:
          app-id: ${{ vars.APP_ID }}
          private-key: ${{ secrets.APP_KEY }}
          permissions: 'contents: write'
          configure-git: true
          configure-gh: true

      # Git already has the App's token, so this step needs none.
      - uses: actions/checkout@v7
        with:
          persist-credentials: false

      # With --atomic, GitHub takes neither the commit nor the tag if it refuses one of them.
      # If only the last command fails, the tag is already pushed, so create the release by hand.
      - run: |
          echo "$VERSION" > VERSION
          git add VERSION
          git commit --message "Release $VERSION"
          git tag "v$VERSION"
          git push --atomic origin HEAD "v$VERSION"
          gh release create "v$VERSION" --repo "$GITHUB_REPOSITORY" --generate-notes
        env:
          VERSION: ${{ inputs.version }}
