import { addressOf, publicKeyOf } from '../lib/address.js';
import { fromHex, join } from '../lib/bytes.js';

/** @typedef {{address: string, sign: (message: Bytes) => Promise<Bytes>}} Key */

// WebCrypto takes a private key only as PKCS #8: this header and then the seed (RFC 8410).
const PKCS8_HEADER = fromHex('302e020100300506032b657004220420');

/**
 * @param {Bytes} seed 32 bytes
 * @returns {Promise<Key>}
 */
export async function keyFromSeed(seed) {
  const secret = await crypto.subtle.importKey('pkcs8', join(PKCS8_HEADER, seed), 'Ed25519', true, ['sign']);
  const { x = '' } = await crypto.subtle.exportKey('jwk', secret);
  const publicKey = Uint8Array.from(atob(x.replaceAll('-', '+').replaceAll('_', '/')), (letter) => letter.charCodeAt(0));
  return { address: addressOf(publicKey), sign: async (message) => new Uint8Array(await crypto.subtle.sign('Ed25519', secret, message)) };
}

/**
 * @param {string} address
 * @param {Bytes} message
 * @param {Bytes} signature
 */
export async function signedBy(address, message, signature) {
  const key = await crypto.subtle.importKey('raw', publicKeyOf(address), 'Ed25519', false, ['verify']);
  return crypto.subtle.verify('Ed25519', key, signature, message);
}
