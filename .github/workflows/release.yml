name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: denoland/setup-deno@v2
        with:
          deno-version: 2.9.6
      - name: Check that the tag names this version
        run: test "$(deno task --quiet kiln --version)" = "kiln ${GITHUB_REF_NAME#v}"
      - name: Compile for each platform
        run: |
          for target in x86_64-unknown-linux-gnu aarch64-unknown-linux-gnu \
            x86_64-apple-darwin aarch64-apple-darwin x86_64-pc-windows-msvc; do
            deno task compile --target "$target" --output "dist/release/kiln-$target"
          done
      - name: Pack for npm
        run: npm install && npm pack --pack-destination dist/release
      - uses: actions/upload-artifact@v4
        with:
          name: release
          path: dist/release

  try:
    needs: build
    strategy:
      matrix:
        include:
          - { os: ubuntu-latest, file: kiln-x86_64-unknown-linux-gnu }
          - { os: macos-latest, file: kiln-aarch64-apple-darwin }
          - { os: windows-latest, file: kiln-x86_64-pc-windows-msvc.exe }
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: release
      - name: Run eval, refix and scan
        shell: bash
        env:
          KILN: ./${{ matrix.file }}
          MSYS_NO_PATHCONV: 1
        run: |
          chmod +x "$KILN"
          "$KILN" eval -e '7u8.pow(2)' | grep '= 49$'
          printf 'at /old/place/a.c\0' > data.bin
          "$KILN" refix data.bin /old/place /new/place
          grep -a /new/place/a.c data.bin
          "$KILN" scan data.bin --prefix /old/place

  publish:
    needs: try
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: release
      - env:
          GH_TOKEN: ${{ github.token }}
        run: |
          sha256sum kiln-* > SHA256SUMS
          gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --generate-notes kiln-* SHA256SUMS
