// Chips on their way to the chain. One that is put down while betting is closed waits for the next round.

import { ApiError, ignoreApiError } from '../lib/api.js';
import { Cell, oneAtATime } from '../lib/cell.js';
import { announce, complain, toast } from '../ui/notice.js';
import { refreshSeat, seat } from '../wallet/account.js';
import { currency, decimal, money, status, sum, units } from '../wallet/session.js';
import { send } from '../wallet/tx.js';
import { idOf, nameOf } from './spots.js';
import { refreshTable, table, timeLeft } from './table.js';

/** @typedef {{waiting: Api.TableBet[], sending: Api.TableBet[], leaving: Api.Spot[]}} Slip */

export const slip = new Cell(/** @type {Slip} */ ({ waiting: [], sending: [], leaving: [] }));

/** The bets of the last round in which any were placed. */
export const lastRound = new Cell(/** @type {{roundId: number, bets: Api.TableBet[]}} */ ({ roundId: 0, bets: [] }));

const MOST_BETS = 64;
// A transaction needs this long to reach a block.
const MARGIN_MS = status.chain.msPerView + 500;

/** @param {Partial<Slip>} change */
const update = (change) => slip.set({ ...slip.value, ...change });

/** @param {Api.Spot} spot */
export const refusalAt = (spot, at = seat.value) => at?.barred ?? at?.closed.find((closed) => idOf(closed) === idOf(spot))?.refusal;

/** @param {Api.TableBet[]} bets joined into one for each spot */
function merged(bets) {
  return [...Map.groupBy(bets, idOf).values()].map((same) => ({ ...same[0], amount: decimal(sum(same.map(({ amount }) => amount))) }));
}

/** @param {Api.TableBet[]} bets */
export function place(bets) {
  const refusals = bets.map((bet) => refusalAt(bet));
  if (refusals.every(Boolean)) throw new Error(refusals[0]);
  const waiting = merged([...slip.value.waiting, ...bets.filter((_, i) => !refusals[i])]);
  if (sum([...waiting, ...slip.value.sending].map(({ amount }) => amount)) > units(seat.value?.balance ?? '0')) throw new Error('Your balance does not cover that.');
  if (refusals.some(Boolean)) toast(`Left out, as not allowed now: ${bets.filter((_, i) => refusals[i]).map(nameOf).join(', ')}.`);
  update({ waiting });
}

/** @param {Api.Spot[]} spots whose waiting chips come off at once, and whose standing bets as soon as betting is open */
export function takeDown(spots) {
  const ids = new Set(spots.map(idOf));
  const standing = seat.value?.positions.filter((position) => ids.has(idOf(position))) ?? [];
  const free = standing.filter(({ refusal }) => !refusal).map(({ type, target }) => ({ type, target }));
  const waiting = slip.value.waiting.filter((bet) => !ids.has(idOf(bet)));
  if (standing.length > 0 && free.length === 0 && waiting.length === slip.value.waiting.length) throw new Error(standing[0].refusal);
  update({ waiting, leaving: [...slip.value.leaving.filter((spot) => !ids.has(idOf(spot))), ...free] });
}

/** @param {unknown} error */
const cameLate = (error) => error instanceof ApiError && ['BETTING_CLOSED', 'ROUND_MISMATCH'].includes(error.reason ?? '');

/**
 * The chain takes all of a list or none, so a refused list is tried again bet by bet.
 * @param {number} roundId
 * @param {Api.TableBet[]} bets
 */
async function submit(roundId, bets) {
  try {
    await send({ submitBets: { currency: currency.code, roundId, bets } });
    lastRound.set({ roundId, bets: merged([...(lastRound.value.roundId === roundId ? lastRound.value.bets : []), ...bets]) });
    announce(`Placed ${bets.map((bet) => `${money(units(bet.amount))} on ${nameOf(bet)}`).join(', ')}.`);
  } catch (error) {
    if (cameLate(error)) update({ waiting: merged([...bets, ...slip.value.waiting]), sending: slip.value.sending.filter((bet) => !bets.includes(bet)) });
    else if (bets.length === 1 || !(error instanceof ApiError && error.reason)) complain(error);
    else for (const bet of bets) await submit(roundId, [bet]);
  }
}

/** @param {number} roundId */
async function remove(roundId) {
  const asked = slip.value.leaving;
  const spots = asked.filter((spot) => seat.value?.positions.some((position) => idOf(position) === idOf(spot) && !position.refusal)).slice(0, MOST_BETS);
  try {
    if (spots.length > 0) await send({ takeDown: { currency: currency.code, roundId, spots } }).then(() => announce(`Took down ${spots.map(nameOf).join(', ')}.`));
  } catch (error) {
    if (cameLate(error)) return;
    complain(error);
  }
  await refreshSeat().catch(ignoreApiError);
  update({ leaving: slip.value.leaving.filter((spot) => !asked.includes(spot)) });
}

export const hasWork = () => slip.value.waiting.length + slip.value.leaving.length > 0;

const flush = oneAtATime(async () => {
  const roundId = table.value?.round?.roundId;
  if (!hasWork() || !roundId || !table.value?.bettingOpen || timeLeft() < MARGIN_MS) return;
  if (slip.value.leaving.length > 0) await remove(roundId);
  // A roll may have closed a spot while its chips waited.
  const { waiting } = slip.value;
  for (const bet of waiting.filter((each) => refusalAt(each))) toast(`${nameOf(bet)} was not placed. ${refusalAt(bet)}.`, 'error');
  const allowed = waiting.filter((bet) => !refusalAt(bet));
  update({ waiting: allowed.slice(MOST_BETS), sending: allowed.slice(0, MOST_BETS) });
  if (allowed.length > 0) await submit(roundId, slip.value.sending);
  await Promise.all([refreshSeat(), refreshTable()]).catch(ignoreApiError);
  update({ sending: [] });
});

export function followSlip() {
  for (const cell of [table, slip]) cell.watch(() => hasWork() && timeLeft() >= MARGIN_MS && table.value?.bettingOpen && flush());
}
