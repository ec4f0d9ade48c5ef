#!/usr/bin/env bash
# Plays a dice bet and a table round with curl, OpenSSL 3, jq and xxd.
set -euo pipefail
shopt -s inherit_errexit 2>/dev/null || true
gateway=${1:?usage: play.sh GATEWAY_URL}
gateway=${gateway%/}
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

# call PATH [BODY] prints the answer, or fails with the gateway's words.
call() {
  local answer
  answer=$(curl -sS --fail-with-body "$gateway$1" ${2:+-H 'Content-Type: application/json' -d "$2"}) || { echo "$answer" >&2; return 1; }
  echo "$answer"
}

# send INSTRUCTION has the gateway encode it, signs that, and waits for its block.
send() {
  local prepared signature
  prepared=$(call /v1/txs/prepare "{\"signer\": \"$me\", \"instruction\": $1}")
  jq -r .message <<<"$prepared" | xxd -r -p >"$work/message"
  signature=$(openssl pkeyutl -sign -rawin -inkey "$work/key.pem" -in "$work/message" | xxd -p -c 64)
  call '/v1/txs?wait=true' "$(jq --arg signature "$signature" '{body, $signature}' <<<"$prepared")"
}

# decided ID waits for a bet's record.
decided() { curl -sf --retry 60 --retry-delay 1 --retry-all-errors "$gateway/v1/bets/$1"; }

openssl genpkey -algorithm ed25519 -out "$work/key.pem"
public_key=$(openssl pkey -in "$work/key.pem" -pubout -outform DER | tail -c 32 | xxd -p -c 32)
me=$(call "/v1/addresses/$public_key" | jq -r .address)
call /v1/faucet "{\"address\": \"$me\"}" | jq -r '"\(.address) has \(.amount) \(.currency)"'

id=$(send '{"playDice": {"currency": "DBC", "stake": "0.1", "threshold": 50, "above": true}}' |
  jq '.events[] | select(.type == "BetPlaced").data.wager.id')
decided "$id" | jq -r '"dice rolled \(.payload.params.rv) and paid \(.payout)"'

# A bet that misses its window is refused and costs nothing.
for _ in {1..120}; do
  round=$(call /v1/table | jq 'select(.bettingOpen).round.roundId')
  bets="{\"currency\": \"DBC\", \"roundId\": $round, \"bets\": [{\"type\": \"field\", \"amount\": \"5\"}]}"
  [[ $round ]] && send "{\"submitBets\": $bets}" >/dev/null && break
  sleep 1
done
decided "DBC-$round-$me" | jq -r '"round \(.roundId) rolled \(.roll.d1 + .roll.d2) and the field paid \(.payout)"'

call "/v1/accounts/$me" | jq -r '"balance \(.balances.DBC)"'
