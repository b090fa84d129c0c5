name: Reqwright
description: Validate, scaffold and tag product requirements in pull requests.
branding:
  icon: check-square
  color: blue
inputs:
  token:
    description: A token with write access to contents, pull requests and statuses. With less, Reqwright only reports.
    default: ${{ github.token }}
  step:
    description: "In the agent workflow only: `work` or `publish`."
  conclusion:
    description: For `publish`, the result of the job that did the work.
outputs:
  ok:
    description: "`true` unless a finding reaches the `failOn` severity."
  changed:
    description: "`true` when this run made a commit."
  commit:
    description: The SHA of the last commit that this run made, or empty.
  errors:
    description: The number of errors.
  warnings:
    description: The number of warnings.
  result:
    description: The path of a JSON file in the form of the CLI's `--json`.
  patch:
    description: The path of a patch with the changes that could not be committed, or empty.
runs:
  using: node24
  main: dist/action.js
