// All that this browser knows of one tab. These functions return the next journal; the caller stores it.

import { formatAmount, parseAmount } from '../lib/amount.js';
import { fromHex, toHex } from '../lib/bytes.js';
import { keyFromSeed, signedBy } from '../wallet/keys.js';
import { decodeResult, encodeMove, moveMessage, nextHash, receiptMessage, startHash } from './wire.js';

/** @import { Move, Result } from './wire.js' */

/** @typedef {{move: Move, seed: string, bytes: string, signature: string}} Pending a signed move without an answer */
/**
 * @typedef {object} Leg
 * @property {Api.Terms} terms
 * @property {Bytes} start h₀
 * @property {number} index of the last answered move
 * @property {Bytes} hash after that move
 * @property {string} receipt for that move
 * @property {bigint} balance
 * @property {Pending | null} pending
 * @property {boolean} ended by an answered close or rotation
 * @property {number} movedAt when the last move was signed
 */
/** @typedef {{id: string, game: string, commitment: string, stake: bigint, payout: bigint, value: bigint, hand?: Api.Blackjack | null}} Played a decided bet, with any cards */
/**
 * @typedef {object} Journal
 * @property {Bytes} betSeed of the bet key
 * @property {number} decimals
 * @property {Partial<Api.Terms> | null} agreed what the terms of the leg to come must say
 * @property {Leg | null} leg
 * @property {{id?: string, game: Api.Blackjack, staked: bigint, sideStake: bigint, sidePayout: bigint} | null} hand the open hand, or the last
 * @property {Played[]} recent
 * @property {boolean} [claimed] set before a claim is sent; no move is signed after it
 * @property {{signature: string, result: Result}} [late] the last answer that had to be asked for again, and its move's signature
 * @property {string} fault what the house did wrong, if anything
 */

const RECENT_BETS = 300;

/** @param {Journal} journal */
export const hasOpenHand = (journal) => journal.hand?.game.hands.some((hand) => !hand.finished) ?? false;

/**
 * Starts the leg that the chain shows, if it is the one that was agreed. A leg is never started twice.
 * @param {Journal} journal
 * @param {Api.Terms} terms
 * @returns {Promise<Journal>}
 */
export async function withTerms(journal, terms) {
  if (journal.fault || terms.leg <= (journal.leg?.terms.leg ?? 0)) return journal;
  const agreed = /** @type {[keyof Api.Terms, unknown][]} */ (Object.entries(journal.agreed ?? { leg: 0 }));
  const changed = agreed.find(([name, value]) => terms[name] !== value);
  if (changed) return { ...journal, fault: `the tab's ${changed[0]} is not what was agreed` };
  const start = await startHash(terms, journal.decimals);
  const balance = parseAmount(terms.balance, journal.decimals);
  // A claim names its leg, so one that a rotation has overtaken is void.
  return { ...journal, agreed: null, claimed: false, leg: { terms, start, index: 0, hash: start, receipt: '', balance, pending: null, ended: false, movedAt: Date.now() } };
}

/**
 * Signs the next move.
 * @param {Journal} journal
 * @param {Move} move
 * @param {string} seed
 * @returns {Promise<Journal>}
 */
export async function withMove(journal, move, seed) {
  const { leg } = journal;
  if (!leg || leg.pending || leg.ended || journal.fault || journal.claimed) throw new Error('The last move must be settled first.');
  const bytes = encodeMove(move, seed);
  const signature = await (await keyFromSeed(journal.betSeed)).sign(moveMessage(leg.hash, bytes));
  const pending = { move, seed, bytes: toHex(bytes), signature: toHex(signature) };
  const agreed = move.kind === 'rotate' ? termsAfter(leg, seed, journal.decimals) : null;
  return { ...journal, agreed, leg: { ...leg, pending, movedAt: Date.now() } };
}

/** @type {(leg: Leg, clientSeed: string, decimals: number) => Partial<Api.Terms>} */
function termsAfter({ terms, balance }, clientSeed, decimals) {
  const { chainId, id, house, player, currency, number, betKey, settingsHash } = terms;
  const pot = parseAmount(terms.balance, decimals) + parseAmount(terms.houseStake, decimals);
  return {
    chainId, id, house, player, currency, number, betKey, settingsHash, clientSeed, leg: terms.leg + 1, commitment: terms.nextCommitment,
    balance: formatAmount(balance, decimals), houseStake: formatAmount(pot - balance, decimals),
  };
}

/**
 * Takes the answer to the pending move. It throws unless the house has signed the very result that it shows.
 * @param {Journal} journal
 * @param {Api.MoveAnswer} answer
 * @returns {Promise<[Journal, Result]>}
 */
export async function withAnswer(journal, answer) {
  const { leg } = journal;
  if (!leg?.pending) throw new Error('no move was waiting');
  const { move, bytes } = leg.pending;
  const index = leg.index + 1;
  const hash = await nextHash(leg.hash, fromHex(bytes), fromHex(answer.result));
  if (!(await signedBy(leg.terms.house, receiptMessage(leg.start, index, hash), fromHex(answer.receipt)))) {
    throw new Error('its receipt does not cover the result that it showed');
  }
  const result = decodeResult(fromHex(answer.result));
  const ended = result.reason === 0 && (move.kind === 'close' || move.kind === 'rotate');
  const next = { ...journal, leg: { ...leg, index, hash, receipt: answer.receipt, balance: result.balance, pending: null, ended } };
  return [result.reason === 0 ? withPlay(next, leg, move, result) : next, result];
}

/**
 * Notes what a move dealt or decided, for the games to show.
 * @type {(journal: Journal, before: Leg, move: Move, result: Result) => Journal}
 */
function withPlay(journal, { terms, balance }, move, result) {
  /** @param {number} number */
  const idOf = (number) => `t${terms.id}-${terms.leg}-${number}`;
  /** @type {(from: Journal, game: string, number: number, stake: bigint, payout: bigint) => Journal} */
  const decided = (from, game, number, stake, payout) => {
    const bet = { id: idOf(number), game, commitment: terms.commitment, stake, payout, value: result.value, hand: result.hand };
    return { ...from, recent: [...from.recent, bet].slice(-RECENT_BETS) };
  };
  if (move.kind === 'dice' || move.kind === 'limbo') return decided(journal, move.kind, result.bet, move.stake, result.payout);
  if (!result.hand) return journal;
  const hand = move.kind === 'deal'
    ? { id: idOf(result.bet), game: result.hand, staked: move.stake, sideStake: move.sideStake, sidePayout: result.value }
    : { sideStake: 0n, sidePayout: 0n, ...journal.hand, game: result.hand, staked: (journal.hand?.staked ?? 0n) + balance + result.payout - result.balance };
  let next = /** @type {Journal} */ ({ ...journal, hand });
  if (move.kind === 'deal' && move.sideStake > 0n) next = decided(next, 'perfect_pairs', result.bet + 1, move.sideStake, result.value);
  return hasOpenHand(next) ? next : decided(next, 'blackjack', result.bet, hand.staked, result.payout);
}

/**
 * Returns the instruction that closes a tab without the house: the last receipt and any unanswered move.
 * @param {Api.Terms} terms as the chain has them
 * @param {Journal | null} journal
 */
export function claimFor({ currency, commitment }, journal) {
  const leg = journal?.leg?.terms.commitment === commitment ? journal.leg : null;
  const claim = { index: leg?.index ?? 0, hash: leg?.index ? toHex(leg.hash) : '', move: leg?.pending?.bytes ?? '' };
  return { claimTab: { currency, commitment, claim, receipt: leg?.receipt ?? '' } };
}
