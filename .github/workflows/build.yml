# Tests and packages on each platform. This workflow is untested.
name: build

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-2022, macos-latest]
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: 17
          check-latest: true
          cache: maven
      - name: Check on Linux
        if: runner.os == 'Linux'
        run: .ci/run
      - name: Check on Windows and macOS
        if: runner.os != 'Linux'
        run: mvn --batch-mode --no-transfer-progress verify
      - name: Package
        run: installer/build
      - uses: actions/upload-artifact@v7
        with:
          name: gatehold-${{ runner.os }}
          if-no-files-found: error
          path: |
            target/installer/*.deb
            target/installer/*.msi
            target/installer/*.dmg
