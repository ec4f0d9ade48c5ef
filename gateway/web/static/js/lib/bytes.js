/** @param {string} text */
export const utf8 = (text) => new TextEncoder().encode(text);

/** @param {Uint8Array} bytes */
export const toHex = (bytes) => Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');

/** @param {string} hex */
export function fromHex(hex) {
  if (!/^([0-9a-f]{2})*$/i.test(hex)) throw new Error('Expected pairs of hex digits.');
  return Uint8Array.from(hex.match(/../g) ?? [], (pair) => parseInt(pair, 16));
}

/**
 * Joins bytes, and text as UTF-8.
 * @param {...(Uint8Array | string)} parts
 */
export const join = (...parts) => Uint8Array.from(parts.flatMap((part) => [...(typeof part === 'string' ? utf8(part) : part)]));

/**
 * Writes an unsigned big-endian number.
 * @param {number} size in bytes
 * @param {bigint | number} value
 */
export function uint(size, value) {
  const digits = BigInt(value).toString(16).padStart(2 * size, '0');
  if (value < 0 || digits.length > 2 * size) throw new Error('That number is too large.');
  return fromHex(digits);
}

/** @param {...(Uint8Array | string)} parts */
export const sha256 = async (...parts) => new Uint8Array(await crypto.subtle.digest('SHA-256', join(...parts)));

/** @param {number} size */
export const randomBytes = (size) => crypto.getRandomValues(new Uint8Array(size));
