name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: write

jobs:
  release:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - uses: denoland/setup-deno@v2
        with:
          deno-version: 2.9.6
      - name: Check that the tag is the version
        run: test "$GITHUB_REF_NAME" = "v$(jq -r .version deno.json)"
      - name: Install the libraries that the tests need
        run: |
          sudo apt-get update
          sudo apt-get install -y libwayland-client0 libxkbcommon0 xkb-data libpangocairo-1.0-0 \
            libgdk-pixbuf-2.0-0 shared-mime-info fonts-dejavu-core
      - run: deno task check
      - run: deno task release
      - name: Test the executable that is released
        run: CRESS=$(echo "$PWD"/dist/release/cress-*-x86_64-linux) deno task test
      - run: gh release create "$GITHUB_REF_NAME" --generate-notes dist/release/*
        env:
          GH_TOKEN: ${{ github.token }}
