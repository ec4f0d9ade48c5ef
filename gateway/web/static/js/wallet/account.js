// The player's money and seat on chain, kept current by their event stream and by a slow poll.

import { get, ignoreApiError, poll, post } from '../lib/api.js';
import { Cell, oneAtATime } from '../lib/cell.js';
import { currency, key } from './session.js';

/** @type {Cell<Api.Seat | null>} */
export const seat = new Cell(/** @type {Api.Seat | null} */ (null));

export const refreshSeat = oneAtATime(async () => {
  seat.set(await get(`v1/table/seats/${key.address}`, { currency: currency.code }));
});

/** @returns {Promise<string>} the amount given */
export async function useFaucet() {
  const { amount } = await post('v1/faucet', { address: key.address, currency: currency.code }, { timeout: 45_000 });
  await refreshSeat();
  return amount;
}

/** @type {[string, (event: MessageEvent) => void][]} */
const listeners = [];
/** @type {EventSource | undefined} */
let stream;

/**
 * Listens to the player's own events in this currency.
 * @param {string[]} types
 * @param {(data: any) => Promise<unknown> | void} handle
 */
export function onEvent(types, handle) {
  /** @param {MessageEvent} event */
  const listener = (event) => {
    const data = JSON.parse(event.data);
    if ((data.currency ?? currency.code) === currency.code) handle(data)?.catch(ignoreApiError);
  };
  for (const type of types) {
    listeners.push([type, listener]);
    stream?.addEventListener(type, listener);
  }
}

// A browser allows one host six connections, so a window that is out of sight gives up its stream.
function tendStream() {
  if (document.hidden) stream?.close();
  else if (!stream || stream.readyState === EventSource.CLOSED) {
    stream = new EventSource(`v1/events?player=${key.address}`);
    for (const [type, listener] of listeners) stream.addEventListener(type, listener);
  }
}

export function followAccount() {
  onEvent(['BalanceUpdated', 'GlobalTablePlayerSettled', 'SelfExcluded'], refreshSeat);
  document.addEventListener('visibilitychange', tendStream);
  poll(() => refreshSeat().then(tendStream), () => (document.hidden ? 30_000 : 4000));
}
