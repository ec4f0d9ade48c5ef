// The stream of draws that decides every game. See docs/fairness.md.

import { utf8 } from '../lib/bytes.js';

/** @typedef {{serverSeed: string, clientSeed: string, nonce: number}} Seeds */

const DRAWS_PER_BLOCK = 8;

export class Stream {
  /** How many draws have been taken. A hand keeps counting when its seeds change. */
  draws = 0;

  /** @param {Seeds} seeds */
  constructor(seeds) {
    this.seeds = seeds;
  }

  /** Takes the next 32 bits. */
  async next() {
    const { serverSeed, clientSeed, nonce } = this.seeds;
    const draw = this.draws++;
    const key = await crypto.subtle.importKey('raw', utf8(serverSeed), { name: 'HMAC', hash: 'SHA-256' }, false, ['sign']);
    const block = await crypto.subtle.sign('HMAC', key, utf8(`${clientSeed}:${nonce}:${Math.floor(draw / DRAWS_PER_BLOCK)}`));
    return BigInt(new DataView(block).getUint32(4 * (draw % DRAWS_PER_BLOCK)));
  }

  /** @param {number} limit */
  async below(limit) {
    return Number(((await this.next()) * BigInt(limit)) >> 32n);
  }
}

/** @param {Stream} stream */
export const diceRoll = async (stream) => BigInt(await stream.below(10_001));

/**
 * @param {Stream} stream
 * @param {bigint} rtp in ten-thousandths
 */
export async function limboResult(stream, rtp) {
  const draw = await stream.next();
  if (draw === 0n) return 2n ** 64n - 1n;
  const result = (rtp << 32n) / (100n * draw);
  return result > 100n ? result : 100n;
}

/** @param {Stream} stream */
export const throwDice = async (stream) => [1 + (await stream.below(6)), 1 + (await stream.below(6))];
