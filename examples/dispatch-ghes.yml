# Do what dispatch.yml does, on a GitHub Enterprise Server that does not return the run it starts.
# The newest run could be someone else's, so this job gives its run a unique name. For that, the
# other workflow needs these lines:
#
#   run-name: Deploy ${{ inputs.request }}
#   on:
#     workflow_dispatch:
#       inputs:
#         request: { type: string }
#         version: { type: string }
#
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
          workflow=repos/$REPO/actions/workflows/deploy.yml
          request=$GITHUB_RUN_ID-$GITHUB_RUN_ATTEMPT-$RANDOM$RANDOM
          # This request is never repeated, because GitHub may start the run even if it answers with an error.
          gh api "$workflow/dispatches" -f ref=main -f "inputs[version]=$VERSION" -f "inputs[request]=$request"

          # A new run takes some seconds to appear in the list.
          for _ in {1..20}; do
            sleep 15
            id=$(gh api "$workflow/runs?event=workflow_dispatch&per_page=100" \
              --jq "first(.workflow_runs[] | select(.display_title == \"Deploy $request\")).id") || id=
            if [ -n "$id" ]; then break; fi
          done
          echo "$GITHUB_SERVER_URL/$REPO/actions/runs/${id:?The run was not found, and may still be going. Check its run-name}"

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
