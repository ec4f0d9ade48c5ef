// How a tab ended, if not by the player's own close. It is read from the chain's events, so it is also told after the page was shut.

import { Cell } from '../lib/cell.js';
import { load } from '../lib/store.js';
import { PlayerEvents } from '../wallet/events.js';
import { currency, key, money, status, units } from '../wallet/session.js';
import { hasOpenHand } from './journal.js';
import { journalName } from './play.js';
import { tab } from './state.js';
import { nameOfMove } from './words.js';

/** @import { Journal } from './journal.js' */
/** @typedef {{id: number, betKey: string, height: number}} Sighting of a tab that was open at that height */

const STORED = `lastTab/${status.chainId}/${key.address}/${currency.code}`;

/** What to tell the player, until they dismiss it or open another tab. */
export const ending = new Cell('');

export function dismissEnding() {
  localStorage.removeItem(STORED);
  ending.set('');
}

/** Notes the open tab as one whose end the player must hear of. */
export function watchEnding({ chain, height } = tab.value) {
  if (chain) localStorage.setItem(STORED, JSON.stringify({ id: chain.terms.id, betKey: chain.terms.betKey, height }));
}

/** @type {(closed: Api.TabClosed, journal: Journal | undefined) => string} */
function tell({ payout, forfeited }, journal) {
  const paid = units(payout);
  if (forfeited) return `The house did not answer in time, and forfeited its stake. Your tab paid ${money(paid)} into your balance.`;
  const text = `Your tab was settled on chain, and paid ${money(paid)} into your balance.`;
  if (!journal?.leg) return text;
  const { balance, pending } = journal.leg;
  const causes = [pending && `your unanswered ${nameOfMove(pending.move)}`, hasOpenHand(journal) && 'your open hand'].filter(Boolean).join(' and ');
  if (paid === balance) return `${text} That is the balance of your last receipt${causes && `: ${causes} added nothing to it`}.`;
  const change = paid > balance ? `${money(paid - balance)} more` : `${money(balance - paid)} less`;
  return `${text} That is ${change} than your last receipt${causes && `, which did not count ${causes}`}.`;
}

/** @param {Sighting} sighting */
async function findEnding({ id, betKey, height }) {
  /** @type {Journal | undefined} */
  const journal = await load(journalName(betKey));
  const closedByPlayer = journal?.leg?.ended || journal?.leg?.pending?.move.kind === 'close';
  if (closedByPlayer && !journal?.claimed) return dismissEnding();
  const past = new PlayerEvents(height);
  past.on(['TabClosed'], (/** @type {Api.TabClosed} */ closed) => {
    if (closed.tabId !== id) return;
    past.close();
    if (!tab.value.chain) ending.set(tell(closed, journal));
  });
  past.open();
}

export function followEnding() {
  let lookedUp = 0;
  tab.watch(({ chain, journal, height }) => {
    if (chain && ending.value) dismissEnding();
    if (journal || chain?.status !== 'OPEN') watchEnding();
    /** @type {Sighting | null} */
    const sighting = JSON.parse(localStorage.getItem(STORED) ?? 'null');
    if (chain || !sighting || height <= sighting.height || sighting.id === lookedUp) return;
    lookedUp = sighting.id;
    findEnding(sighting);
  });
}
