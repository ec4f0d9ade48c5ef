import { randomBytes, toHex, utf8 } from '../lib/bytes.js';
import { MAX_SEED_BYTES } from './wire.js';

const FRESH_BYTES = 8;
const MAX_OWN_BYTES = MAX_SEED_BYTES - 2 * FRESH_BYTES - 1;

/** The text that the player adds to every seed. */
export const ownSeed = () => localStorage.getItem('clientSeed') ?? '';

/** @param {string} text */
export function setOwnSeed(text) {
  if (utf8(text).length > MAX_OWN_BYTES) throw new Error(`A client seed has at most ${MAX_OWN_BYTES} bytes.`);
  if (/[\p{Cc}\p{Cs}]/u.test(text)) throw new Error('A client seed must be printable text.');
  localStorage.setItem('clientSeed', text);
}

/** A seed that the house cannot foresee, so that it cannot read ahead. */
export const freshSeed = () => [ownSeed(), toHex(randomBytes(FRESH_BYTES))].filter(Boolean).join(':');
