#!/usr/bin/env bash
# Fails if a program that compiled against the module in the given folder would not compile against this one.
set -euo pipefail
cd "$(dirname "$0")/.."

released=$1
module=$(go list -m)
apidiff=$(go tool -modfile=tools/go.mod -n apidiff)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

(cd "$released" && "$apidiff" -m -w "$scratch/released" "$module")
# apidiff reports a break without failing. The one constant that is meant to change is none.
"$apidiff" -m -incompatible "$scratch/released" "$module" >"$scratch/report"
if grep -v '^- ./types.ProtocolVersion: value changed' "$scratch/report"; then
  echo "The changes above break the released Go API." >&2
  exit 1
fi
