name: Tests

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  tests:
    runs-on: ubuntu-24.04
    timeout-minutes: 120
    container:
      image: debian:12
      # The sanitizers turn off the randomizing of addresses, and trace their own process.
      options: --security-opt seccomp=unconfined --cap-add SYS_PTRACE --init
    steps:
      - run: apt-get update && apt-get install -y git ca-certificates python3 bzip2
      - uses: actions/checkout@v4
      - uses: mamba-org/setup-micromamba@v2
        with:
          micromamba-binary-path: /usr/local/bin/micromamba
          init-shell: none
      - run: git config --global --add safe.directory '*'
      - run: .ci/run
