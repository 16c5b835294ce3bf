name: Release

on:
  push:
    tags: ['v[0-9]+.[0-9]+.[0-9]+']

permissions: {}

concurrency: release

jobs:
  # Packages are installed and run in this job alone, which can write nothing.
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false

      - uses: actions/setup-node@249970729cb0ef3589644e2896645e5dc5ba9c38 # v6.5.0
        with:
          node-version: 24
          package-manager-cache: false

      - uses: mamba-org/setup-micromamba@d7c9bd84e824b79d2af72a2d4196c7f4300d3476 # v3.0.0
        with:
          init-shell: none
          generate-run-shell: false

      - name: The tag is the version that dist/ reports
        run: test "$GITHUB_REF_NAME" = "v$(node dist/cli.cjs --version)"

      - name: dist/ is what the source builds, and passes the tests
        run: bash .ci/run

  publish:
    needs: check
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: write # for the release
      id-token: write # to sign the attestation
      attestations: write
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false

      # In a private repository, an attestation fails without GitHub Enterprise Cloud.
      - if: ${{ !github.event.repository.private }}
        uses: actions/attest@1e69f48acb82d1966a394da916b4c1698aa569d6 # v4.2.2
        with:
          subject-path: |
            action.yml
            dist/*.cjs

      - name: Publish the release
        run: gh release view "$GITHUB_REF_NAME" || gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}

  # The major tag never gets a release of its own: an immutable release would lock it in place.
  major-tag:
    needs: publish
    runs-on: ubuntu-latest
    timeout-minutes: 10
    environment: release # can keep RELEASE_APP_KEY from every run but a version tag's
    permissions:
      contents: write # to move the tag when no App is set up
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          fetch-depth: 0
          persist-credentials: false

      # When workflow files have changed, GitHub may ask for the Workflows permission to move a tag,
      # by git or by the API. An App can have that permission, and GITHUB_TOKEN cannot.
      - if: vars.RELEASE_APP_ID != ''
        uses: ./
        id: app
        with:
          app-id: ${{ vars.RELEASE_APP_ID }}
          private-key: ${{ secrets.RELEASE_APP_KEY }}
          permissions: |
            contents: write
            workflows: write

      - name: Move the major tag, unless it has a newer release
        run: |
          major=${GITHUB_REF_NAME%%.*}
          commit=$(git rev-parse HEAD)
          newest=$(git tag --list --sort=version:refname | grep -Ex "$major\.[0-9]+\.[0-9]+" | tail -n 1)
          if [ "$newest" != "$GITHUB_REF_NAME" ]; then
            echo "$major stays where it is, because $newest is newer."
            exit 0
          fi

          current=$(git rev-parse --quiet --verify "refs/tags/$major^{commit}" || true)
          refs=repos/$GITHUB_REPOSITORY/git/refs
          if [ "$current" = "$commit" ]; then
            echo "$major is already at $GITHUB_REF_NAME."
            exit 0
          elif [ -z "$current" ]; then
            request=(--method POST "$refs" -f "ref=refs/tags/$major")
          elif git merge-base --is-ancestor "$current" "$commit"; then
            request=(--method PATCH "$refs/tags/$major" -F force=true)
          elif git merge-base --is-ancestor "$commit" "$current"; then
            echo "$major stays where it is, because it already contains $GITHUB_REF_NAME."
            exit 0
          else
            # A workflow's lockfile pins a commit, which must stay reachable from the tag.
            echo "::error::$GITHUB_REF_NAME is published, but $major was not moved, because" \
              "$GITHUB_REF_NAME does not contain it. Merge $major, and release a new version."
            exit 1
          fi

          if ! gh api "${request[@]}" -f "sha=$commit" --silent; then
            echo "::error::$GITHUB_REF_NAME is published, but $major was not moved to it." \
              "Move it from your own clone: git push --force origin $commit:refs/tags/$major"
            echo "If the reply above is 'Resource not accessible by integration', the likely cause is" \
              "a changed workflow file. Set the variable RELEASE_APP_ID and the secret RELEASE_APP_KEY" \
              "to an App with Contents (write) and Workflows (write), and run this job again."
            echo "A ruleset that covers $major, or an immutable release of $major itself, also blocks the move."
            exit 1
          fi
          echo "$major is now at $GITHUB_REF_NAME."
        shell: bash
        env:
          GH_TOKEN: ${{ steps.app.outputs.token || github.token }}
