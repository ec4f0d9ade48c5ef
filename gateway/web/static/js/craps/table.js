// The shared table as the gateway last showed it, and the rolls that led there.

import { get } from '../lib/api.js';
import { Cell, oneAtATime } from '../lib/cell.js';
import { refreshSeat } from '../wallet/account.js';
import { currency } from '../wallet/session.js';

/** @typedef {{roundId: number, dice: number[], pointBefore: number}} Roll */

const HISTORY = 16;

export const table = new Cell(/** @type {(Api.Table & {readAt: number}) | null} */ (null));

/** Newest first. */
export const rolls = new Cell(/** @type {Roll[]} */ ([]));

/** Milliseconds until the phase ends, by the chain's clock as it was last read. */
export function timeLeft() {
  const now = table.value;
  return now?.round ? Math.max(0, now.round.phaseEndsAtMs - now.nowMs - (performance.now() - now.readAt)) : 0;
}

/** @param {Api.Round} round */
const lastRevealed = ({ roundId, phase }) => (['PAYOUT', 'COOLDOWN'].includes(phase) ? roundId : roundId - 1);

export const refreshTable = oneAtATime(async () => {
  /** @type {Api.Table} */
  const now = await get('v1/table', { currency: currency.code });
  const changed = now.round?.roundId !== table.value?.round?.roundId;
  if (changed) await refreshSeat();
  if (now.round && lastRevealed(now.round) > (rolls.value[0]?.roundId ?? 0)) {
    /** @type {Api.Page<Api.PastRound>} */
    const { items } = await get('v1/table/rounds', { currency: currency.code, limit: HISTORY });
    const revealed = items.filter(({ dice }) => dice.length > 0);
    if (revealed[0]?.roundId !== rolls.value[0]?.roundId) rolls.set(revealed);
  }
  table.set({ ...now, readAt: performance.now() });
});

/** @param {Roll} roll */
export function callOf({ dice: [d1, d2], pointBefore }) {
  const total = d1 + d2;
  if (pointBefore && total === 7) return { call: 'Seven out', tone: 'out' };
  if (total === pointBefore) return { call: `${total}, point made`, tone: 'made' };
  if (pointBefore) return { call: d1 === d2 && total > 2 && total < 12 ? `Hard ${total}` : `Rolled ${total}`, tone: '' };
  if (total === 7 || total === 11) return { call: `${total}, a natural`, tone: 'made' };
  return [2, 3, 12].includes(total) ? { call: `${total}, craps`, tone: 'out' } : { call: `The point is ${total}`, tone: 'point' };
}
