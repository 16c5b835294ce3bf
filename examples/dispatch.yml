# Start a workflow in another repository, wait for its run, and fail unless that run succeeds.
# That workflow needs a workflow_dispatch trigger with the input "version". Cancelling this job does
# not cancel the other run. On GitHub Enterprise Server 3.20 or older, use dispatch-ghes.yml.
# The App needs: Actions (write) on infra.
name: Deploy a release

on:
  release:
    types: [published]

permissions: {}

jobs:
  dispatch:
    runs-on: ubuntu-latest
    timeout-minutes: 180
    steps:
      - uses: your-org/github-app-token@v1
        with:
          app-id: ${{ vars.APP_ID }}
          private-key: ${{ secrets.APP_KEY }}
          repositories: infra
          permissions: 'actions: write'
          configure-gh: true
          # Each call of gh reads the renewed token, so the wait can last over an hour.
          refresh: true

      - name: Deploy, and wait for the result
        shell: bash
        run: |
          # This request is never repeated, because GitHub may start the run even if it answers with an error.
          id=$(gh api "repos/$REPO/actions/workflows/deploy.yml/dispatches" \
            -f ref=main -f "inputs[version]=$VERSION" -F return_run_details=true --jq .workflow_run_id)
          echo "$GITHUB_SERVER_URL/$REPO/actions/runs/${id:?GitHub did not return the run}"

          # The result is empty until the run ends. Give up after 20 failed requests in a row.
          failures=0
          while [ "$failures" -lt 20 ]; do
            sleep 30
            if result=$(gh api "repos/$REPO/actions/runs/$id" --jq 'select(.status=="completed").conclusion'); then
              failures=0
              case $result in
                '') ;;
                success) exit 0 ;;
                *) echo "::error::The run ended with: $result"; exit 1 ;;
              esac
            else
              failures=$((failures + 1))
            fi
          done
          echo '::error::The run cannot be read, and may still be going.'
          exit 1
        env:
          REPO: ${{ github.repository_owner }}/infra
          VERSION: ${{ github.event.release.tag_name }}
