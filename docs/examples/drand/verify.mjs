// Verifies the beacon of a height with drand's own client. Run "npm ci" in this folder first.
import { fetchBeacon, HttpCachingChain, HttpChainClient } from "drand-client";

const [gateway, height] = process.argv.slice(2);
if (!(height >= 1)) throw new Error("usage: node verify.mjs GATEWAY_URL HEIGHT");

// This takes the key from the gateway. To trust it with nothing, compare the key with the genesis file's.
const chain = new HttpCachingChain(`${gateway}/drand`);
const beacon = await fetchBeacon(new HttpChainClient(chain), Number(height));
console.log(`height ${beacon.round} has the randomness ${beacon.randomness} under the key ${(await chain.info()).public_key}`);
