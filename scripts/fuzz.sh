#!/usr/bin/env bash
# Runs each fuzz target whose name matches a pattern, one after another with one worker. `make fuzz` runs it.
# Usage: fuzz.sh PATTERN TIME PACKAGE...
set -euo pipefail
pattern=$1 duration=$2
shift 2

# Reading the sources finds the targets without building every package's tests.
targets=$(go list -f '{{$p := .}}{{range .TestGoFiles}}{{$p.ImportPath}} {{$p.Dir}}/{{.}}
{{end}}{{range .XTestGoFiles}}{{$p.ImportPath}} {{$p.Dir}}/{{.}}
{{end}}' "$@" | while read -r package file; do
  [[ -z $file ]] || sed -n "s|^func \(Fuzz[A-Za-z0-9_]*\)(.*|$package \1|p" "$file"
done)

ran=0 failed=()
while read -r package target; do
  [[ -n $target && $target =~ $pattern ]] || continue
  echo "==> $target in $package"
  ran=$((ran + 1))
  # By default Go may spend a minute on shrinking each input that reaches new code.
  go test -run '^$' -fuzz "^$target\$" -fuzztime "$duration" -fuzzminimizetime 20x -parallel 1 "$package" </dev/null || failed+=("$target")
done <<<"$targets"

if ((ran == 0)); then
  echo "No fuzz target matches '$pattern'." >&2
  exit 1
elif ((${#failed[@]})); then
  echo "Failed: ${failed[*]}" >&2
  exit 1
fi
