#!/usr/bin/env bash
# Plays in a hosted tab with curl and a cookie, and recomputes the draws. Needs OpenSSL 3, jq and xxd.
set -euo pipefail
shopt -s inherit_errexit 2>/dev/null || true
gateway=${1:?usage: house.sh GATEWAY_URL}
gateway=${gateway%/}
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT

# call PATH [BODY [METHOD]] prints the answer, or fails with the gateway's words.
call() {
  local answer
  answer=$(curl -sS --fail-with-body -b "$work/cookies" -c "$work/cookies" "$gateway$1" \
    ${2:+-H 'Content-Type: application/json' -d "$2"} ${3:+-X "$3"}) || { echo "$answer" >&2; return 1; }
  echo "$answer"
}

# sign prints the account's signature on its input.
sign() {
  cat >"$work/message"
  openssl pkeyutl -sign -rawin -inkey "$work/key.pem" -in "$work/message" | xxd -p -c 64
}

# Get an account, log in and open a tab. `boxman login` and `boxman tab open --hosted` do the same.
openssl genpkey -algorithm ed25519 -out "$work/key.pem"
me=$(call "/v1/addresses/$(openssl pkey -in "$work/key.pem" -pubout -outform DER | tail -c 32 | xxd -p -c 32)" | jq -r .address)
call /v1/faucet "{\"address\": \"$me\"}" | jq -r '"\(.address) has \(.amount) \(.currency)"'
asked=$(call /v1/auth/challenge "{\"address\": \"$me\"}")
signature=$(printf 'boxman/login/v1\0%s\0%s\0%s' "$(jq -r .chainId <<<"$asked")" "${gateway#*://}" "$(jq -r .challenge <<<"$asked")" | sign)
call /v1/auth/login "$(jq --arg address "$me" --arg signature "$signature" '{$address, challenge, $signature}' <<<"$asked")" >/dev/null
open=$(call /v1/tabs/offer '{"escrow": 100}' |
  jq --arg signer "$me" '{$signer, instruction: {openTab: {offer, offerSignature: .signature, betKey: .hostedBetKey}}}')
prepared=$(call /v1/txs/prepare "$open")
signature=$(jq -r .message <<<"$prepared" | xxd -r -p | sign)
call '/v1/txs?wait=true' "$(jq --arg signature "$signature" '{body, $signature}' <<<"$prepared")" >/dev/null

# From here on, the cookie is all it takes.
games=/casino/games/house
commitment=$(call /fairness/seed '{"clientSeed": "lucky"}' PUT | jq -r .hashedServerSeed)
dice=$(call $games/dice/bet '{"currencyId": "DBC", "betAmount": 1, "threshold": 50, "above": true}')
limbo=$(call $games/limbo/bet '{"currencyId": "DBC", "betAmount": 1, "multiplier": 2}')
hand=$(call $games/blackjack/init '{"currencyId": "DBC", "betAmount": 1}')
while [[ $(jq -r .data.mainHandOutcome <<<"$hand") == PENDING ]]; do
  hand=$(call $games/blackjack/handleAction "$(jq '{action: (if .data.insurance == "OFFERED" then "REJECT_INSURANCE" else "STAND" end)}' <<<"$hand")")
done

# Rotating reveals the seed.
call /fairness/seed '{"clientSeed": "luckier"}' PUT >/dev/null
seed=$(call "/fairness/unhashed-seed?hashedServerSeed=$commitment" | jq -r .serverSeed)
[[ $(printf %s "$seed" | openssl sha256 -binary | xxd -p -c 32) == "$commitment" ]] || { echo 'the seed is not the one committed to' >&2; exit 1; }

# draw NONCE N prints a bet's Nth 32-bit number, for N from 1 to 8.
draw() { echo $((16#$(printf 'lucky:%d:0' "$1" | openssl sha256 -hmac "$seed" -binary | xxd -p -c 4 | sed -n "$2p"))); }
compare() { echo "$1: shown $2, recomputed $3" && [[ $2 == "$3" ]]; }
compare dice "$(jq '.randomValue + 0' <<<"$dice")" "$(jq -n "$(($(draw 1 1) * 10001 >> 32)) / 100")"
compare limbo "$(jq '.randomMultiplier + 0' <<<"$limbo")" "$(jq -n "[$(((99 << 32) / $(draw 2 1))), 100] | max / 100")"
compare blackjack "$(jq -c .data.playerHand <<<"$hand")" "[$(($(draw 3 1) * 52 >> 32)),$(($(draw 3 2) * 52 >> 32))]"

call /v1/tabs/close '{}' | jq -r '"the chain paid \(.payout) \(.currency)"'
