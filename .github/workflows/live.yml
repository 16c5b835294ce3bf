# Runs the action against real GitHub. It needs the variable LIVE_APP_ID and the secret LIVE_APP_KEY
# of an App that is installed on this repository with Contents (read). Without them it does nothing.
name: Live

on:
  push:
    branches: [main]
  schedule:
    - cron: '29 5 * * 1'
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  live:
    if: vars.LIVE_APP_ID != ''
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 10
    environment: live # can keep LIVE_APP_KEY from every branch but main
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false

      - uses: ./
        id: app
        with:
          app-id: ${{ vars.LIVE_APP_ID }}
          private-key: ${{ secrets.LIVE_APP_KEY }}
          permissions: 'contents: read'
          configure-git: true
          refresh: true

      - name: The token reaches this repository alone, and git acts as the bot
        run: |
          test "$(gh api installation/repositories --jq '.repositories[].full_name')" = "$GITHUB_REPOSITORY"
          git ls-remote --exit-code "git@github.com:$GITHUB_REPOSITORY.git" HEAD
          test "$(git config user.email)" = "$BOT_EMAIL"
          test "$(cat "$TOKEN_FILE")" = "$GH_TOKEN"
        env:
          GH_TOKEN: ${{ steps.app.outputs.token }}
          BOT_EMAIL: ${{ steps.app.outputs.bot-email }}
          TOKEN_FILE: ${{ steps.app.outputs.token-file }}

      - name: A revoked token is dead
        run: |
          GH_TOKEN=$(node dist/cli.cjs token --permissions metadata:read --wait-until-ready)
          echo "::add-mask::$GH_TOKEN"
          export GH_TOKEN
          gh api installation/repositories --silent
          node dist/cli.cjs revoke <<< "$GH_TOKEN"
          # A revocation can take some seconds to arrive. Only a 401 shows that it has.
          for _ in {1..30}; do
            reply=$(gh api installation/repositories --silent 2>&1) && reply='It still works.'
            if [[ $reply == *'HTTP 401'* ]]; then exit 0; fi
            sleep 2
          done
          echo "::error::GitHub gave no 401 within a minute of the token's revocation. $reply"
          exit 1
        env:
          GITHUB_APP_ID: ${{ vars.LIVE_APP_ID }}
          GITHUB_APP_PRIVATE_KEY: ${{ secrets.LIVE_APP_KEY }}
