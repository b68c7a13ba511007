name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
        with:
          # A test installs the SDK from this clone, and cargo cannot fetch from a shallow one.
          fetch-depth: 0
      - run: .ci/run
