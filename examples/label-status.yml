# Set a commit status from a pull request's labels. A ruleset can require that it comes from the App.
# The App needs: Commit statuses (write).
name: Check labels

# A pull request from a fork gets no secrets, so this job fails for it and sets no status. Dependabot's
# runs need their own copy of APP_KEY. To serve forks, change the trigger to pull_request_target, and
# never check out the pull request's code. In a public repository, an Actions event policy must allow that.
on:
  pull_request:
    types: [opened, reopened, synchronize, labeled, unlabeled]

permissions: {}

concurrency:
  group: labels-${{ github.event.pull_request.number }}
  cancel-in-progress: true

jobs:
  status:
    runs-on: ubuntu-latest
    steps:
      - uses: your-org/github-app-token@v1
        with:
          app-id: ${{ vars.APP_ID }}
          private-key: ${{ secrets.APP_KEY }}
          permissions: 'statuses: write'
          configure-gh: true

      - run: gh api "repos/$GITHUB_REPOSITORY/statuses/$SHA" -f context=labels -f state="$STATE"
        env:
          SHA: ${{ github.event.pull_request.head.sha }}
          STATE: ${{ contains(github.event.pull_request.labels.*.name, 'do not merge') && 'failure' || 'success' }}
