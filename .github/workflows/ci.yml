name: CI

on: [push, pull_request]

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    # `.ci/run` installs Debian's packages.
    container: node:20-bookworm
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      # The cases hold the answers of this version.
      - uses: dtolnay/rust-toolchain@1.95.0
      - run: git config --global --add safe.directory "$PWD"
      - run: bash .ci/run
