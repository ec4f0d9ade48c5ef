// The player's tab as the chain and the journal have it, and what that means for play.

import { Cell } from '../lib/cell.js';
import { status, units } from '../wallet/session.js';

/** @import { Journal } from './journal.js' */

/**
 * @typedef {object} TabState
 * @property {number} height 0 until the chain has been read
 * @property {Api.Tab | null} chain
 * @property {Journal | null} journal null if this browser does not hold the bet key
 * @property {string} refusal why the house would not take the pending move
 */

export const tab = new Cell(/** @type {TabState} */ ({ height: 0, chain: null, journal: null, refusal: '' }));

/** @param {Partial<TabState>} change */
export const updateTab = (change) => tab.set({ ...tab.value, ...change });

const PATIENCE_MS = Math.max(15_000, 10 * status.chain.msPerView);

export function phase({ height, chain, journal, refusal } = tab.value) {
  if (!chain) return height ? 'none' : 'loading';
  if (chain.status === 'FINISHING') return 'finishing';
  if (chain.status === 'CLAIMED') return 'claimed';
  if (chain.status === 'ANNOUNCED') return 'announced';
  if (!journal) return 'foreign';
  if (journal.fault) return 'cheated';
  const { leg } = journal;
  if (!leg) return 'loading';
  if (journal.claimed) return 'silent';
  if (!leg.pending && !leg.ended) return 'ready';
  if (refusal || Date.now() - leg.movedAt > PATIENCE_MS) return 'silent';
  return leg.ended ? 'settling' : 'waiting';
}

/** The player's money in the tab. */
export function tabBalance({ chain, journal } = tab.value) {
  if (!chain) return 0n;
  return chain.status !== 'FINISHING' && journal?.leg ? journal.leg.balance : units(chain.terms.balance);
}
