// A house that has lost moves can only forfeit, unless its player brings them back.
// The player needs none of them, so a log with a gap costs only the house.

import { post } from '../lib/api.js';
import { toHex } from '../lib/bytes.js';
import { load, save } from '../lib/store.js';

/** @import { Leg, Pending } from './journal.js' */
/** @typedef {{commitment: string, index: number, hash: string, receipt: string, move: string, signature: string}} LoggedMove */

const MOST_AT_ONCE = 500;

/** @type {(terms: Api.Terms, index: number) => string} Each leg writes over the last, which bounds the log. */
const nameOf = ({ player, currency }, index) => `move/${player}/${currency}/${index}`;

/** @type {(leg: Leg, answered: Pending) => Promise<void>} */
export const logMove = ({ terms, index, hash, receipt }, { bytes, signature }) =>
  save(nameOf(terms, index), { commitment: terms.commitment, index, hash: toHex(hash), receipt, move: bytes, signature }, 'relaxed');

/**
 * Shows the house the last receipt, and gives it any moves up to there that it has lost. It signs nothing.
 * @param {Leg} leg
 * @returns {Promise<boolean>} whether the house had lost some, and now has them all
 */
export async function giveEvidence({ terms, index: last, hash: lastHash, receipt: lastReceipt }) {
  const { player, currency, commitment } = terms;
  /** @type {(evidence: object) => Promise<number>} how many moves the house then has */
  const show = async (evidence) => (await post('v1/tabs/evidence', { player, currency, commitment, ...evidence })).moves;
  const had = last && (await show({ index: last, hash: toHex(lastHash), receipt: lastReceipt }));
  for (let from = Math.max(had, 0); from < last; from += MOST_AT_ONCE) {
    /** @type {LoggedMove[]} */
    const lost = await Promise.all(Array.from({ length: Math.min(MOST_AT_ONCE, last - from) }, (_, i) => load(nameOf(terms, from + 1 + i))));
    if (lost.some((logged) => logged?.commitment !== commitment)) return false;
    const { index, hash, receipt, signature } = lost[lost.length - 1];
    await show({ index, hash, receipt, signature, moves: lost.map(({ move }) => move) });
  }
  return had < last;
}
