// The bytes of docs/tab-protocol.md.

import { publicKeyOf } from '../lib/address.js';
import { parseAmount } from '../lib/amount.js';
import { fromHex, join, sha256, toHex, uint, utf8 } from '../lib/bytes.js';

/**
 * A target is in hundredths.
 * @typedef {{kind: 'dice', stake: bigint, target: bigint, above: boolean}
 *   | {kind: 'limbo', stake: bigint, target: bigint}
 *   | {kind: 'deal', stake: bigint, sideStake: bigint}
 *   | {kind: 'act', action: string}
 *   | {kind: 'close'} | {kind: 'rotate'}} Move
 */
/** @typedef {{reason: number, bet: number, nonce: number, balance: bigint, payout: bigint, value: bigint, hand: Api.Blackjack | null}} Result */

export const MAX_MOVES = 10_000;
/** What the longest kind of move leaves of its 64 bytes. */
export const MAX_SEED_BYTES = 47;

const ACTIONS = ['NO_ACTION', 'HIT', 'STAND', 'DOUBLE_DOWN', 'SPLIT', 'BUY_INSURANCE', 'REJECT_INSURANCE'];
const OUTCOMES = ['PENDING', 'LOSS', 'PUSH', 'WIN', 'BLACKJACK', 'DOUBLE_DOWN_WIN', 'DOUBLE_DOWN_PUSH', 'INSURED'];
const INSURANCE = ['NOT_OFFERED', 'OFFERED', 'REJECTED', 'BOUGHT_PAYS_OUT', 'BOUGHT_DOES_NOT_PAY_OUT'];

/** @param {string} value */
const text = (value) => join(uint(1, utf8(value).length), value);

/**
 * Returns h₀.
 * @param {Api.Terms} terms
 * @param {number} decimals of the currency
 */
export function startHash(terms, decimals) {
  const numbers = [terms.id, terms.number, terms.leg, parseAmount(terms.balance, decimals), parseAmount(terms.houseStake, decimals)];
  return sha256(
    'boxman/tab/v1\0', text(terms.chainId), text(terms.currency),
    ...[terms.house, terms.player, terms.betKey].map(publicKeyOf),
    ...numbers.map((number) => uint(8, number)),
    ...[terms.settingsHash, terms.commitment, terms.nextCommitment].map(fromHex),
    text(terms.clientSeed),
  );
}

/** @type {(before: Bytes, move: Bytes, result: Bytes) => Promise<Bytes>} */
export const nextHash = (before, move, result) => sha256(before, uint(1, move.length), move, result);

/** @type {(before: Bytes, move: Bytes) => Bytes} */
export const moveMessage = (before, move) => join('boxman/move/v1\0', before, move);

/** @type {(start: Bytes, index: number, after: Bytes) => Bytes} */
export const receiptMessage = (start, index, after) => join('boxman/receipt/v1\0', start, uint(4, index), after);

/** @type {(chainId: string, host: string, challenge: string) => Bytes} */
export const loginMessage = (chainId, host, challenge) => utf8(`boxman/login/v1\0${chainId}\0${host}\0${challenge}`);

/**
 * @param {Move} move
 * @param {string} seed
 */
export function encodeMove(move, seed) {
  switch (move.kind) {
    case 'dice': return join(uint(1, 1), uint(8, move.stake), uint(2, move.target), uint(1, Number(move.above)), seed);
    case 'limbo': return join(uint(1, 2), uint(8, move.stake), uint(8, move.target), seed);
    case 'deal': return join(uint(1, 3), uint(8, move.stake), uint(8, move.sideStake), seed);
    case 'act': return join(uint(1, 4), uint(1, ACTIONS.indexOf(move.action)), seed);
    case 'close': return uint(1, 5);
    case 'rotate': return join(uint(1, 6), seed);
  }
}

class Reader {
  /** @param {Bytes} bytes */
  constructor(bytes) {
    this.rest = bytes;
  }

  /** @param {number} size */
  take(size) {
    if (size === 0 || size > this.rest.length) throw new Error('its result cannot be read');
    const taken = this.rest.subarray(0, size);
    this.rest = this.rest.subarray(size);
    return taken;
  }

  /** @param {number} size */
  big = (size) => BigInt(`0x${toHex(this.take(size))}`);
  /** @param {number} size */
  small = (size) => Number(this.big(size));
  cards = () => [...this.take(this.small(1))];
}

/**
 * @param {Bytes} bytes
 * @returns {Result}
 */
export function decodeResult(bytes) {
  const from = new Reader(bytes);
  const head = { reason: from.small(2), bet: from.small(4), nonce: from.small(4), balance: from.big(8), payout: from.big(8), value: from.big(8) };
  if (from.rest.length === 0) return { ...head, hand: null };
  from.take(8); // the opening stake
  /** @type {Api.Blackjack} */
  const hand = { insurance: INSURANCE[from.small(1)], dealerCards: from.cards(), hands: [] };
  do {
    hand.hands.push({ outcome: OUTCOMES[from.small(1)], doubled: from.small(1) === 1, finished: from.small(1) === 1, cards: from.cards() });
  } while (from.rest.length > 0);
  return { ...head, hand };
}
