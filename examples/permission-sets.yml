# Keep named sets of permissions in organization variables, and change them in one place:
#
#   PERMISSIONS_RELEASE   contents: write, pull-requests: read
#
# A variable that is unset or misspelt fails the step. It never means "every permission".
# On the Free plan, a private repository gets no organization variables, so use a repository variable.
name: Release

on:
  push:
    tags: ['v*']

permissions: {}

jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: your-org/github-app-token@v1
        with:
          app-id: ${{ vars.APP_ID }}
          private-key: ${{ secrets.APP_KEY }}
          permissions: ${{ vars.PERMISSIONS_RELEASE }}
          configure-gh: true

      - run: gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --generate-notes
