// The player's money and seat on chain, kept current by their event stream and by a slow poll.

import { get, notingFailure, poll } from '../lib/api.js';
import { Cell, oneAtATime } from '../lib/cell.js';
import { onEvent } from './events.js';
import { currency, key } from './session.js';

/** Null until the account has been read. */
export const seat = new Cell(/** @type {Api.Seat | null} */ (null));

/** Why the last reading of the account failed, if it did. */
export const seatFailure = new Cell('');

export const refreshSeat = oneAtATime(notingFailure(seatFailure, async () => {
  seat.set(await get(`v1/table/seats/${key.address}`, { currency: currency.code }));
}));

/** @type {Map<number, string>} The chain's clock is its height, so a date is an estimate. It is made once, and stays put. */
const exclusionEnds = new Map();

/** When the player's self-exclusion ends, or nothing if there is none. */
export function exclusionEnd(at = seat.value) {
  if (!at || at.excludedUntilMs <= at.nowMs) return '';
  const end = new Date(Date.now() + at.excludedUntilMs - at.nowMs);
  const text = exclusionEnds.get(at.excludedUntilMs) ?? `about ${end.toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' })}`;
  exclusionEnds.set(at.excludedUntilMs, text);
  return text;
}

/** Why the player can make no bet at all, if that is so. */
export const barOnBets = (at = seat.value) => (exclusionEnd(at) ? `You are self-excluded until ${exclusionEnd(at)}` : at?.barred);

export function followAccount() {
  onEvent(['BalanceUpdated', 'GlobalTablePlayerSettled', 'SelfExcluded'], refreshSeat);
  document.addEventListener('visibilitychange', refreshSeat);
  poll(refreshSeat, () => (document.hidden ? 30_000 : seatFailure.value ? 1000 : 4000));
}
