// Plays a dice bet and a table round with Node 18 or later and nothing else.
import { generateKeyPairSync, sign } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";

const gateway = process.argv[2];
if (!gateway) throw new Error("usage: node play.mjs GATEWAY_URL");

async function call(path, body) {
  const post = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
  const response = await fetch(gateway + path, body && post);
  const answer = await response.json();
  if (!response.ok) throw Object.assign(new Error(), answer);
  return answer;
}

// Has the gateway encode an instruction, signs that, and waits for its block.
async function send(instruction) {
  const { body, message } = await call("/v1/txs/prepare", { signer: me, instruction });
  const signature = sign(null, Buffer.from(message, "hex"), privateKey).toString("hex");
  return call("/v1/txs?wait=true", { body, signature });
}

// Returns my first event of a type from a height on. In a browser, use EventSource.
async function firstEvent(type, from) {
  const response = await fetch(`${gateway}/v1/events?player=${me}&type=${type}&from=${from}`);
  let text = "";
  for await (const chunk of response.body.pipeThrough(new TextDecoderStream())) {
    const data = (text += chunk).match(/^data: (.*)\n/m);
    if (data) return JSON.parse(data[1]);
  }
  throw new Error("the stream ended");
}

// A bet that misses its window is refused and costs nothing.
async function betAtTable(bets) {
  for (; ; await sleep(250)) {
    const { bettingOpen, round } = await call("/v1/table");
    try {
      if (bettingOpen) return await send({ submitBets: { currency: "DBC", roundId: round.roundId, bets } });
    } catch (error) {
      if (!["BETTING_CLOSED", "ROUND_MISMATCH"].includes(error.reason)) throw error;
    }
  }
}

const { publicKey, privateKey } = generateKeyPairSync("ed25519");
const rawKey = publicKey.export({ format: "der", type: "spki" }).subarray(-32);
const { address: me } = await call(`/v1/addresses/${rawKey.toString("hex")}`);
const gift = await call("/v1/faucet", { address: me });
console.log(`${me} has ${gift.amount} ${gift.currency}`);

const placed = await send({ playDice: { currency: "DBC", stake: "0.1", threshold: 50, above: true } });
const bet = await firstEvent("BetSettled", placed.height);
console.log(`dice rolled ${bet.dice.roll} and paid ${bet.payout}`);

const accepted = await betAtTable([{ type: "field", amount: "5" }]);
const { rolls: [roll], payout } = await firstEvent("GlobalTablePlayerSettled", accepted.height);
console.log(`round ${roll.roundId} rolled ${roll.d1 + roll.d2} and the field paid ${payout}`);

console.log(`balance ${(await call(`/v1/accounts/${me}`)).balances.DBC}`);
