// The player's tab as the chain and the journal have it, and what that means for play.

import { Cell } from '../lib/cell.js';
import { status, units } from '../wallet/session.js';

/** @import { Journal } from './journal.js' */

/**
 * @typedef {object} TabState
 * @property {number} height 0 until the chain has been read
 * @property {Api.Tab | null} chain
 * @property {Journal | null} journal null if this browser does not hold the bet key
 * @property {Api.TabAnswer['live']} [live] the house's word, for a browser without the journal
 * @property {string} refusal why the house would not take the pending move
 * @property {string} stopped the house's code for why it takes no more bets
 */

export const tab = new Cell(/** @type {TabState} */ ({ height: 0, chain: null, journal: null, refusal: '', stopped: '' }));

/** Why the last reading of the tab failed, if it did. */
export const tabFailure = new Cell('');

/** @param {Partial<TabState>} change */
export const updateTab = (change) => tab.set({ ...tab.value, ...change });

/** A house answers well within this. */
export const USUAL_ANSWER_MS = 1000;
export const PATIENCE_MS = Math.max(15_000, 10 * status.chain.msPerView);

export function phase({ height, chain, journal, refusal } = tab.value) {
  if (!chain) return height ? 'none' : 'loading';
  if (chain.status === 'FINISHING') return 'finishing';
  if (chain.status === 'CLAIMED') return 'claimed';
  if (chain.status === 'ANNOUNCED') return 'announced';
  if (!journal) return 'foreign';
  if (journal.fault) return 'cheated';
  const { leg } = journal;
  if (!leg) return 'loading';
  if (journal.claimed) return 'claiming';
  if (!leg.pending && !leg.ended) return 'ready';
  if (refusal || Date.now() - leg.movedAt > PATIENCE_MS) return 'silent';
  return leg.ended ? 'settling' : 'waiting';
}

/** The bet or blackjack action that is signed, and whose answer is overdue. */
export function overdueMove({ journal } = tab.value) {
  const { pending, movedAt = 0 } = journal?.leg ?? {};
  return pending && !['close', 'rotate'].includes(pending.move.kind) && Date.now() - movedAt >= USUAL_ANSWER_MS ? pending.move : null;
}

/** Whether a press on a game's button would be played, now or in a moment. */
export const takesMoves = () => ['ready', 'waiting', 'settling'].includes(phase()) && !overdueMove();

/** The player's money in the tab. */
export function tabBalance({ chain, journal, live } = tab.value) {
  if (!chain) return 0n;
  if (chain.status === 'FINISHING') return units(chain.terms.balance);
  return journal?.leg?.balance ?? units((live ?? chain.terms).balance);
}
