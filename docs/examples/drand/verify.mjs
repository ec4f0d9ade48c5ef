// Verifies the beacon of a height with drand's own client. Run "npm ci" in this folder first.
import { fetchBeacon, HttpCachingChain, HttpChainClient } from "drand-client";

const [gateway, height] = process.argv.slice(2);
if (!(height >= 1)) throw new Error("usage: node verify.mjs GATEWAY_URL HEIGHT");
const drand = `${gateway.replace(/\/+$/, "")}/drand`;

// Each set of validators has a key of its own, which to drand is a chain of its own.
const answer = await fetch(`${drand}/info?round=${Number(height)}`);
if (!answer.ok) throw new Error(await answer.text());
const { hash } = await answer.json();

// This takes the key from the gateway. To trust it with nothing, compare the key with the genesis file's or the ceremony's.
const chain = new HttpCachingChain(`${drand}/${hash}`);
const beacon = await fetchBeacon(new HttpChainClient(chain), Number(height));
console.log(`height ${beacon.round} has the randomness ${beacon.randomness} under the key ${(await chain.info()).public_key}`);
