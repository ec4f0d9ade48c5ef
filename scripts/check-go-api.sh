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
# apidiff cannot follow an alias into another package. So the types of client/house are compared where they now are,
# and a name that differs only by that move is no change.
(cd "$released" && "$apidiff" -w "$scratch/house" "$module/client/house")
for moved in houseapi play; do
  "$apidiff" -incompatible "$scratch/house" "$module/client/$moved" | sed -E '/^- \w+: removed$/d' >>"$scratch/report"
done
if sed -E "s#$module/client/(house|houseapi|play)\.##g" "$scratch/report" |
  grep -Ev -e ': changed from (.*) to \1$' -e '^- ./types.ProtocolVersion: value changed'; then
  echo "The changes above break the released Go API." >&2
  exit 1
fi
