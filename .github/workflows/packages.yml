name: Packages

on:
  push:
    branches: [main]
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

env:
  DISPLAY_PACKAGES: xvfb xauth libgl1 libgl1-mesa-dri libopengl0 libegl1 libxcursor1

jobs:
  build:
    runs-on: ubuntu-24.04
    container: debian:12
    steps:
      - run: apt-get update && apt-get install -y git ca-certificates python3 bzip2
      - uses: actions/checkout@v4
      - uses: mamba-org/setup-micromamba@v2
        with:
          micromamba-binary-path: /usr/local/bin/micromamba
          init-shell: none
      - run: ./run --package
      - uses: actions/upload-artifact@v4
        with:
          name: dist
          path: dist

  zip:
    needs: build
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-24.04, windows-latest, macos-latest]
        paraview: ["5.13", "6"]
    runs-on: ${{ matrix.system }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          name: dist
          path: dist
      - if: runner.os == 'Linux'
        run: sudo apt-get update && xargs sudo apt-get install -y <<<"$DISPLAY_PACKAGES"
      - if: runner.os == 'Windows'
        uses: ssciwr/setup-mesa-dist-win@v2
      - run: .ci/selftest "$(python .ci/fetch_paraview ${{ matrix.paraview }} build-paraview)"

  wheel:
    needs: build
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-24.04, ubuntu-24.04-arm, windows-latest, macos-latest]
    runs-on: ${{ matrix.system }}
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: dist
          path: dist
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - run: pip install numpy && pip install --no-index --find-links dist fieldreaders
      - run: python -m fieldreaders.selftest

  # Only the native plugin spares ParaView 6 its scan for the ranges of arrays.
  native:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    env:
      VERSION: 6.0.1
    steps:
      - uses: actions/checkout@v4
      - run: sudo apt-get update && xargs sudo apt-get install -y <<<"$DISPLAY_PACKAGES"
      - uses: mamba-org/setup-micromamba@v2
        with:
          micromamba-binary-path: /usr/local/bin/micromamba
          init-shell: none
      - uses: actions/checkout@v4
        with:
          repository: open-source-parsers/jsoncpp
          ref: 1.9.6
          path: build-jsoncpp
      - run: micromamba create -y -p ./build-headers -c conda-forge fast_float nlohmann_json utfcpp gemmi cli11
      - run: |
          docker run --rm -v "$PWD:$PWD" -w "$PWD" "kitware/paraview_org-plugin-devel:$VERSION" bash -lc \
            'dnf install -y libxslt libpng-devel zlib-devel &&
              Packaging/native /builds build-headers/include build-jsoncpp'
      - run: |
          .ci/selftest "$(python .ci/fetch_paraview "$VERSION" build-paraview)" \
            build-native/installed/lib/fieldreaders/FieldReaders/FieldReaders.so
      - uses: actions/upload-artifact@v4
        with:
          name: native
          path: build-native/*.tar.gz

  release:
    if: startsWith(github.ref, 'refs/tags/')
    needs: [zip, wheel, native]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          path: dist
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" dist/* --notes-file CHANGELOG.md
        env:
          GH_TOKEN: ${{ github.token }}
