name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    # Dependabot cannot rebuild dist/, so its "bundled" group is checked once a person has pushed that.
    # A private repository is a copy, which takes its updates from the original.
    if: github.actor != 'dependabot[bot]' || !(github.event.repository.private || contains(github.head_ref, '/bundled-'))
    strategy:
      fail-fast: false
      matrix:
        # A private repository pays for its minutes, and most for those on macOS and Windows.
        os: ${{ fromJSON(github.event.repository.private && '["ubuntu-latest"]' || '["ubuntu-latest", "macos-latest", "windows-latest"]') }}
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false

      - uses: actions/setup-node@249970729cb0ef3589644e2896645e5dc5ba9c38 # v6.5.0
        with:
          node-version: 24

      # .ci/run installs Vault, zizmor and a current git and gh with it.
      - if: runner.os == 'Linux'
        uses: mamba-org/setup-micromamba@d7c9bd84e824b79d2af72a2d4196c7f4300d3476 # v3.0.0
        with:
          init-shell: none
          generate-run-shell: false

      # One system is enough to lint, and to check that dist/ is what the source builds.
      - if: runner.os == 'Linux'
        run: bash .ci/run

      # Here a test is skipped when its program is missing.
      - if: runner.os != 'Linux'
        run: npm test && npm run demo
        shell: bash

  # The runner's own git and gh are recent, and users have Debian's older ones too.
  debian:
    if: ${{ !github.event.repository.private }}
    runs-on: ubuntu-latest
    container: node:24-bookworm
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false

      - run: apt-get update -qq && apt-get install -qq --yes --no-install-recommends gh git-lfs
      - run: npm run test:system-peers
