#!/usr/bin/env bash
# Builds a static archive for each OS/ARCH given, and their checksums, in dist/.
set -euo pipefail
cd "$(dirname "$0")/.."

version=${VERSION:-$(git describe --tags --always --dirty 2>/dev/null || echo devel)}
checksum=(sha256sum)
command -v sha256sum >/dev/null || checksum=(shasum -a 256)

rm -rf dist
mkdir dist
for platform in "$@"; do
  name=boxman-$version-${platform/\//-}
  CGO_ENABLED=0 GOOS=${platform%/*} GOARCH=${platform#*/} \
    go build -trimpath -ldflags "-s -w -X main.release=$version" -o "dist/$name/boxman" ./cmd/boxman
  cp -R README.md docs deploy "dist/$name/"
  tar -C dist -czf "dist/$name.tar.gz" "$name"
  rm -r "dist/$name"
done
(cd dist && "${checksum[@]}" ./*.tar.gz | sed 's| \./| |' | tee SHA256SUMS)
