// The key files of `boxman keys`, in the forms that WebCrypto can open. client/keyring/doc.go has the format.

import { fromHex, randomBytes, sha256, toHex, utf8 } from '../lib/bytes.js';
import { keyFromSeed } from './keys.js';

/** @typedef {{address: string, kdf: string, iterations: number, salt: string, nonce: string}} Sealing */
/** @typedef {Sealing & {version: number, seed?: string, ciphertext: string, checksum: string}} KeyFile */

export const MAX_FILE_BYTES = 4096;
const KDF = 'pbkdf2-sha256';
const MIN_ITERATIONS = 600_000;
const MAX_ITERATIONS = 10_000_000;
const SEED = /^[0-9a-f]{64}$/i;

/**
 * @param {'encrypt' | 'decrypt'} direction
 * @param {Sealing} sealing
 * @param {string} passphrase
 * @param {Bytes} data
 */
async function crypt(direction, { address, iterations, salt, nonce }, passphrase, data) {
  const material = await crypto.subtle.importKey('raw', utf8(passphrase.normalize('NFC')), 'PBKDF2', false, ['deriveKey']);
  const derivation = { name: 'PBKDF2', hash: 'SHA-256', salt: fromHex(salt), iterations };
  const key = await crypto.subtle.deriveKey(derivation, material, { name: 'AES-GCM', length: 256 }, false, [direction]);
  const cipher = { name: 'AES-GCM', iv: fromHex(nonce), additionalData: utf8(`boxman/key/v1:${address}`) };
  return new Uint8Array(await crypto.subtle[direction](cipher, key, data));
}

/**
 * @param {Sealing} file
 * @param {string} ciphertext
 */
const checksumOf = async (file, ciphertext) =>
  toHex(await sha256([file.address, file.kdf, file.iterations, 0, 0, file.salt, file.nonce, ciphertext].join(':').toLowerCase()));

/**
 * Makes a key file, which is encrypted unless the passphrase is empty.
 * @param {Bytes} seed
 * @param {string} passphrase
 */
export async function sealKey(seed, passphrase) {
  const { address } = await keyFromSeed(seed);
  if (!passphrase) return { version: 1, address, kdf: 'none', seed: toHex(seed) };
  const sealing = { address, kdf: KDF, iterations: MIN_ITERATIONS, salt: toHex(randomBytes(16)), nonce: toHex(randomBytes(12)) };
  const ciphertext = toHex(await crypt('encrypt', sealing, passphrase, seed));
  return { version: 1, ...sealing, ciphertext, checksum: await checksumOf(sealing, ciphertext) };
}

/**
 * Returns the seed in a key file, or in 64 hex digits.
 * @param {string} text
 * @param {string} passphrase
 */
export async function openKey(text, passphrase) {
  const trimmed = text.trim(); // a byte order mark goes too
  if (SEED.test(trimmed)) return fromHex(trimmed);
  const file = parse(trimmed);
  const seed = file.kdf === 'none' ? fromHex(SEED.test(file.seed ?? '') ? String(file.seed) : '') : await decrypt(file, passphrase);
  if (seed.length !== 32 || (await keyFromSeed(seed)).address !== file.address) throw new Error('The key file is damaged: its key does not match its address.');
  return seed;
}

/**
 * @param {string} text
 * @returns {KeyFile}
 */
function parse(text) {
  try {
    const file = JSON.parse(text);
    if (file.version === 1) return { ...file, address: file.address.toLowerCase() };
  } catch {
    // The parser's own message would quote the secret.
  }
  throw new Error('That is neither a key file nor a seed of 64 hex digits.');
}

/**
 * @param {KeyFile} file
 * @param {string} passphrase
 */
async function decrypt(file, passphrase) {
  if (file.kdf !== KDF) throw new Error('A browser cannot open this file. Export the key again with: boxman keys export NAME --browser');
  const sound = file.iterations >= MIN_ITERATIONS && file.iterations <= MAX_ITERATIONS;
  if (!sound || (await checksumOf(file, file.ciphertext)) !== String(file.checksum).toLowerCase()) throw new Error('The key file is damaged.');
  if (!passphrase) throw new Error('This key file needs its passphrase.');
  return crypt('decrypt', file, passphrase, fromHex(file.ciphertext)).catch(() => {
    throw new Error('Wrong passphrase.');
  });
}
