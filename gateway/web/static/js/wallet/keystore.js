// The account keys of this browser. An import adds one and never drops another.

import { randomBytes } from '../lib/bytes.js';
import { exclusively, load, save } from '../lib/store.js';
import { keyFromSeed } from './keys.js';

/** @typedef {{address: string, seed: Bytes}} StoredKey */

/** @returns {Promise<StoredKey[]>} the one in use first */
export const storedKeys = async () => (await load('keys')) ?? [];

/** @param {Bytes} seed */
async function putFirst(seed) {
  const key = { address: (await keyFromSeed(seed)).address, seed };
  await save('keys', [key, ...(await storedKeys()).filter((other) => other.address !== key.address)]);
  return key;
}

/** Returns the key in use, which the first visit makes. */
export const currentKey = () => exclusively('keys', async () => (await storedKeys())[0] ?? putFirst(randomBytes(32)));

/** @param {Bytes} seed of the key to use from the next load on */
export const switchKey = (seed) => exclusively('keys', () => putFirst(seed));
