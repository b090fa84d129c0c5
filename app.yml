# GitHub reads this once, when the app is registered. Later changes are made on the app's settings page.
name: Reqwright
description: Validates, tags and builds on product requirements in pull requests and issues.
url: https://github.com/reqwright/reqwright
public: false

default_events:
  - check_run
  - check_suite
  - issue_comment
  - issues
  - pull_request
  - push
  - workflow_run

default_permissions:
  actions: write # Starts and cancels the agent workflow.
  checks: write # Reports on pull requests.
  contents: write # Commits, and keeps the state branch.
  issues: write # Comments, labels and sub-issues.
  metadata: read # Who may give commands.
  pull_requests: write # Comments, and pull requests for protected branches.
