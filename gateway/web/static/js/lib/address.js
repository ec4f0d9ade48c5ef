// An address is an Ed25519 public key in bech32 (BIP 173).

const ALPHABET = 'qpzry9x8gf2tvdw0s3jn54khce6mua7l';
const GENERATOR = [0x3b6a57b2, 0x26508e6d, 0x1ea119fa, 0x3d4233dd, 0x2a1462b3];
const PREFIX = 'box';

/**
 * Cuts the same bits into groups of another width, padding the last with zeros.
 * @param {Iterable<number>} groups
 * @param {number} from
 * @param {number} to
 */
function regroup(groups, from, to) {
  const bits = Array.from(groups, (group) => group.toString(2).padStart(from, '0')).join('');
  return Array.from({ length: Math.ceil(bits.length / to) }, (_, i) => parseInt(bits.slice(i * to, (i + 1) * to).padEnd(to, '0'), 2));
}

/** @param {number[]} words */
function checksum(words) {
  const codes = Array.from(PREFIX, (letter) => letter.charCodeAt(0));
  let sum = 1;
  for (const word of [...codes.map((code) => code >> 5), 0, ...codes.map((code) => code & 31), ...words, 0, 0, 0, 0, 0, 0]) {
    const top = sum >> 25;
    sum = GENERATOR.reduce((mixed, term, bit) => ((top >> bit) & 1 ? mixed ^ term : mixed), ((sum & 0x1ffffff) << 5) ^ word);
  }
  return [25, 20, 15, 10, 5, 0].map((shift) => ((sum ^ 1) >> shift) & 31);
}

/** @param {Uint8Array} publicKey */
export function addressOf(publicKey) {
  const words = regroup(publicKey, 8, 5);
  return `${PREFIX}1${[...words, ...checksum(words)].map((word) => ALPHABET[word]).join('')}`;
}

/** @param {string} address */
export function publicKeyOf(address) {
  const words = Array.from(address.slice(PREFIX.length + 1, -6), (letter) => ALPHABET.indexOf(letter));
  const key = Uint8Array.from(regroup(words, 5, 8).slice(0, 32));
  if (key.length !== 32 || addressOf(key) !== address) throw new Error('That is not an address.');
  return key;
}

/** @param {string} address */
export const shortAddress = (address) => `${address.slice(0, 8)}…${address.slice(-4)}`;
