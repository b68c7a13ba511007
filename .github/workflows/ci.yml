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
          # The checks read the released commit, and a test installs the SDK from this clone.
          fetch-depth: 0
      - id: rust
        run: echo "version=$(rustc --version | cut -d ' ' -f 2)" >> "$GITHUB_OUTPUT"
      # Holds cargo-deny, cargo-semver-checks, and the description of the released API.
      - uses: actions/cache@v4
        with:
          path: ~/.cache/unibee-api
          key: tools-${{ runner.os }}-${{ steps.rust.outputs.version }}-${{ hashFiles('RELEASED', '.ci/*') }}
          restore-keys: tools-${{ runner.os }}-
      - run: .ci/run

  advisories:
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v4
      - uses: EmbarkStudios/cargo-deny-action@v2
        with:
          command: check advisories

  minimum-rust:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - name: Install the rust-version of Cargo.toml
        run: |
          version=$(sed -n 's/^rust-version = "\(.*\)"$/\1/p' Cargo.toml)
          rustup toolchain install "${version:?Cargo.toml has no rust-version}" --profile minimal
          rustup override set "$version"
      - run: cargo check --package unibee-api --package unibee-mock --all-features --locked
      - name: Check unibee-sync on its own rust-version
        run: |
          version=$(sed -n 's/^rust-version = "\(.*\)"$/\1/p' unibee-sync/Cargo.toml)
          rustup toolchain install "${version:?unibee-sync has no rust-version}" --profile minimal
          cargo "+$version" check --workspace --all-features --all-targets --locked
