#!/usr/bin/env bash
# Fails unless the *.pb.go files under types/ are exactly those that the given buf command writes.
# It changes nothing in the tree. `make check-schema` runs it.
set -euo pipefail

fresh=$(mktemp -d)
trap 'rm -rf "$fresh"' EXIT
"$@" --output "$fresh"

fingerprints() { (cd "$1" && find types -name '*.pb.go' -exec cksum {} + | sort -k 3); }

if ! diff <(fingerprints .) <(fingerprints "$fresh"); then
  echo "The generated code is out of date: run 'make generate', and delete any file marked only with '<'." >&2
  exit 1
fi
