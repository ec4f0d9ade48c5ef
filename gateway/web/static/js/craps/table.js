// The shared table as the gateway last showed it, and the rolls that led there.

import { get, notingFailure } from '../lib/api.js';
import { Cell, oneAtATime } from '../lib/cell.js';
import { refreshSeat, seat } from '../wallet/account.js';
import { currency } from '../wallet/session.js';

/** @typedef {{roundId: number, dice: number[], pointBefore: number}} Roll */

const HISTORY = 16;

export const table = new Cell(/** @type {(Api.Table & {readAt: number}) | null} */ (null));

/** Why the last reading of the table failed, if it did. */
export const tableFailure = new Cell('');

/** Whether the chain has no table in this currency. */
export const noTable = new Cell(false);

/** Newest first. */
export const rolls = new Cell(/** @type {Roll[]} */ ([]));

/** Milliseconds until the phase ends, by the chain's clock as it was last read. */
export function timeLeft() {
  const now = table.value;
  return now?.round ? Math.max(0, now.round.phaseEndsAtMs - now.nowMs - (performance.now() - now.readAt)) : 0;
}

/** @param {Api.Round | null | undefined} round */
export const lastRevealed = (round) => (round ? round.roundId - Number(!['PAYOUT', 'COOLDOWN'].includes(round.phase)) : 0);

export const refreshTable = oneAtATime(notingFailure(tableFailure, async () => {
  /** @type {Api.Table} */
  const now = await get('v1/table', { currency: currency.code }).catch((error) => {
    if (error.status === 404) noTable.set(true);
    throw error;
  });
  const readAt = performance.now();
  // A roll and a pause both change which spots are open.
  if (lastRevealed(now.round) > (seat.value?.lastRevealedRound ?? 0) || now.paused !== !!table.value?.paused) await refreshSeat();
  if (lastRevealed(now.round) > (rolls.value[0]?.roundId ?? 0)) {
    /** @type {Api.Page<Api.PastRound>} */
    const { items } = await get('v1/table/rounds', { currency: currency.code, limit: HISTORY });
    const revealed = items.filter(({ dice }) => dice.length > 0);
    if (revealed[0]?.roundId !== rolls.value[0]?.roundId) rolls.set(revealed);
  }
  table.set({ ...now, readAt });
}));

/** @param {Roll} roll */
export function callOf({ dice: [d1, d2], pointBefore }) {
  const total = d1 + d2;
  if (pointBefore && total === 7) return { call: 'Seven out', tone: 'out' };
  if (total === pointBefore) return { call: `${total}, point made`, tone: 'made' };
  if (pointBefore) return { call: d1 === d2 && total > 2 && total < 12 ? `Hard ${total}` : `Rolled ${total}`, tone: '' };
  if (total === 7 || total === 11) return { call: `${total}, a natural`, tone: 'made' };
  return [2, 3, 12].includes(total) ? { call: `${total}, craps`, tone: 'out' } : { call: `The point is ${total}`, tone: 'point' };
}
