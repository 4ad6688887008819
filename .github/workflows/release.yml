name: release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  wheels:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-latest, target: x86_64-unknown-linux-gnu, manylinux: auto }
          - { os: ubuntu-24.04-arm, target: aarch64-unknown-linux-gnu, manylinux: auto }
          - { os: ubuntu-latest, target: x86_64-unknown-linux-musl, manylinux: musllinux_1_2 }
          - { os: ubuntu-24.04-arm, target: aarch64-unknown-linux-musl, manylinux: musllinux_1_2 }
          - { os: macos-latest, target: aarch64-apple-darwin }
          - { os: macos-15-intel, target: x86_64-apple-darwin }
          - { os: windows-latest, target: x86_64-pc-windows-msvc }
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      - name: Check the tag, and give the README absolute links
        run: python scripts/release.py "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY" "$GITHUB_REF"
      - uses: PyO3/maturin-action@v1
        with:
          target: ${{ matrix.target }}
          manylinux: ${{ matrix.manylinux }}
          rustup-components: llvm-tools
          # A profile needs a build machine that can run the wheel.
          args: --release --locked --out dist ${{ !endsWith(matrix.target, 'musl') && '--pgo' || '' }}
      - run: git checkout README.md
      - name: Test the wheel
        if: ${{ !endsWith(matrix.target, 'musl') }}
        run: python scripts/test.py --wheel dist/*.whl
      - name: Test the wheel on Alpine, without the other libraries that some tests need
        if: ${{ endsWith(matrix.target, 'musl') }}
        run: |
          docker run --rm --volume "$PWD:/seamorph" --workdir /seamorph python:3.12-alpine sh -c '
            pip install dist/*.whl hypothesis pytest &&
            pytest --quiet tests/languages tests/methods tests/promises/test_properties.py'
      - uses: actions/upload-artifact@v6
        with:
          name: ${{ matrix.target }}
          path: dist

  sdist:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - name: Check the tag, and give the README absolute links
        run: python3 scripts/release.py "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY" "$GITHUB_REF"
      - uses: PyO3/maturin-action@v1
        with:
          command: sdist
          args: --out dist
      - name: Build and run it
        run: |
          python3 -m venv .venv
          .venv/bin/pip install dist/*.tar.gz
          test "$(.venv/bin/seamorph segment --text ฉันชอบแมว)" = "ฉัน|ชอบ|แมว"
      - uses: actions/upload-artifact@v6
        with:
          name: sdist
          path: dist

  publish:
    if: startsWith(github.ref, 'refs/tags/v')
    needs: [wheels, sdist]
    runs-on: ubuntu-latest
    environment: pypi
    permissions:
      id-token: write # Trusted publishing needs no stored token.
    steps:
      - uses: actions/download-artifact@v7
        with:
          path: dist
          merge-multiple: true
      - uses: pypa/gh-action-pypi-publish@release/v1
