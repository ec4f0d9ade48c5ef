#!/usr/bin/env bash
# Installs boxman from a copy of the checkout, by archive and by go install, deletes the copy, and runs dev with each.
set -euo pipefail
cd "$(dirname "$0")/.."

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir "$scratch"/{source,archive,elsewhere}
git ls-files -z | tar --null -T - -cf - | tar -C "$scratch/source" -xf -

cd "$scratch/source"
VERSION=check scripts/dist.sh "$(go env GOOS)/$(go env GOARCH)"
(cd dist && sha256sum --check SHA256SUMS)
tar -C "$scratch/archive" --strip-components 1 -xzf dist/*.tar.gz
CGO_ENABLED=0 GOBIN="$scratch/installed" go install -trimpath ./cmd/boxman
cd "$scratch/elsewhere"
rm -rf "$scratch/source"

"$scratch/archive/boxman" version --json | grep '"version":"check"'
play() {
  "$scratch/$1/boxman" dev --home "$scratch/$1-home" --listen 127.0.0.1:0 --rounds 1 --timeout 2m --json | {
    read -r ready
    curl -fsS "$(sed 's/.*"gateway":"\([^"]*\)".*/\1/' <<<"$ready")/" | grep -i '<title>'
    grep '"rounds":1'
  }
}
play archive
play installed
