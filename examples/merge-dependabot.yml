# Approve each of Dependabot's pull requests, and merge it when its required checks pass.
# Without required checks, GitHub merges at once. Store APP_KEY as a Dependabot secret too.
# On the Free plan, a private repository has no auto-merge. There, remove --auto, add your test job
# to this workflow, and name it in "needs:".
# The App needs: Contents (write), without which its approval does not count, and Pull requests (write).
# To merge a change in .github/workflows, such as an update of an action, add "workflows: write".
name: Merge Dependabot's pull requests

# Only a new pull request is approved, because anyone with write access can add commits to it later.
# If a rule dismisses stale approvals, a person must approve again after a rebase.
on:
  pull_request:
    types: [opened]

permissions: {}

jobs:
  merge:
    if: github.event.pull_request.user.login == 'dependabot[bot]'
    runs-on: ubuntu-latest
    steps:
      - uses: your-org/github-app-token@v1
        with:
          app-id: ${{ vars.APP_ID }}
          private-key: ${{ secrets.APP_KEY }}
          permissions: 'contents: write, pull-requests: write'
          configure-gh: true

      - run: |
          gh pr review "$PR" --approve
          gh pr merge "$PR" --auto --squash
        env:
          GH_REPO: ${{ github.repository }}
          PR: ${{ github.event.number }}
