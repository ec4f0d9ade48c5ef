// Moves. Every window of the browser works on the stored journal under one lock, never on its own copy,
// and a move is on disk before it is sent. So no two moves are ever signed at one index.

import { ApiError, get, ignoreApiError, isTransient, poll, post } from '../lib/api.js';
import { oneAtATime, sleep } from '../lib/cell.js';
import { exclusively, load, save } from '../lib/store.js';
import { onEvent, seat } from '../wallet/account.js';
import { currency, key, rules } from '../wallet/session.js';
import { hasOpenHand, withAnswer, withMove, withTerms } from './journal.js';
import { freshSeed } from './seed.js';
import { phase, tab, updateTab } from './state.js';
import { MAX_MOVES } from './wire.js';

/** @import { Journal } from './journal.js' */
/** @import { Move, Result } from './wire.js' */

// The margin is for the rest of an open hand, during which a rotation would close the tab.
const ROTATE_AT = MAX_MOVES - 100;
// Feeds and leaderboards show a leg's bets once it is settled.
const IDLE_ROTATION_MS = 30_000;

const otherWindows = new BroadcastChannel(`boxman/tab/${key.address}/${currency.code}`);

/** @param {string} betKey */
const journalName = (betKey) => `tab/${betKey}`;

/** @type {<T>(task: () => Promise<T>) => Promise<T>} */
export const withTabLock = (task) => exclusively(`tab/${key.address}/${currency.code}`, task);

/** @returns {Promise<Journal | null>} */
export const loadJournal = async (chain = tab.value.chain) => (chain && (await load(journalName(chain.terms.betKey)))) ?? null;

/** @type {(betKey: string, journal: Journal) => Promise<void>} */
export async function keep(betKey, journal) {
  await save(journalName(betKey), journal);
  if (tab.value.chain?.terms.betKey === betKey) updateTab({ journal, refusal: '' });
  otherWindows.postMessage(null);
}

/**
 * Sends the pending move. Without a sound answer it stays pending, to be sent again or claimed with.
 * @param {Journal} journal
 * @returns {Promise<Result | null>}
 */
async function deliver(journal) {
  if (!journal.leg?.pending || journal.fault) return null;
  const { terms, index, pending } = journal.leg;
  const { player, commitment, betKey } = terms;
  let answered;
  try {
    const request = { player, currency: terms.currency, commitment, index: index + 1, move: pending.bytes, signature: pending.signature };
    answered = await withAnswer(journal, await post('v1/tabs/moves', request));
  } catch (error) {
    if (!(error instanceof ApiError)) await keep(betKey, { ...journal, fault: error instanceof Error ? error.message : String(error) });
    else if (!isTransient(error) && error.reason !== 'LEG_OVER') updateTab({ refusal: error.message });
    return null;
  }
  await keep(betKey, answered[0]);
  return answered[1];
}

/**
 * Signs and sends a move, if the tab is ready and the stored journal passes the test.
 * @param {Move} move
 * @param {(journal: Journal) => boolean} wanted
 * @returns {Promise<Result | null | undefined>} null while the answer is due; undefined if nothing was signed
 */
const attempt = (move, wanted) =>
  withTabLock(async () => {
    const journal = await loadJournal();
    updateTab({ journal });
    if (!journal?.leg || phase() !== 'ready' || !wanted(journal)) return undefined;
    const signed = await withMove(journal, move, freshSeed());
    await keep(journal.leg.terms.betKey, signed);
    return deliver(signed);
  });

/** @type {(journal: Journal) => boolean} */
const isFull = (journal) => (journal.leg?.index ?? 0) >= ROTATE_AT;

/** @type {(journal: Journal) => boolean} */
const isIdle = ({ leg }) => !!leg && leg.index > 0 && Date.now() - leg.movedAt > IDLE_ROTATION_MS;

/** Waits out another move's answer, or a rotation. */
export async function settled() {
  while (['waiting', 'settling', 'loading'].includes(phase())) {
    await sleep(phase() === 'waiting' ? 25 : 150);
    if (phase() === 'settling') await syncTab().catch(ignoreApiError);
  }
}

/**
 * Plays a move once the tab is free. It throws if the move is refused.
 * @param {Move} move
 * @returns {Promise<Result | null>} null if the answer is still due; the journal will show it
 */
export async function play(move) {
  const isWager = 'stake' in move;
  // The house would leave such a move unanswered, and nothing else could be signed.
  if (isWager && seat.value?.barred) throw new Error(seat.value.barred);
  const seenHand = JSON.stringify(tab.value.journal?.hand?.game);
  /** @param {Journal} journal */
  const wanted = (journal) => {
    if (move.kind === 'act' && JSON.stringify(journal.hand?.game) !== seenHand) throw new Error('The hand has moved on. Look at it again.');
    if (move.kind !== 'act' && (!isWager || isFull(journal)) && hasOpenHand(journal)) throw new Error('Finish your blackjack hand first.');
    return !(isWager && isFull(journal));
  };
  for (;;) {
    await settled();
    if (phase() !== 'ready') throw new Error(phase() === 'none' ? 'Open a tab first.' : 'This tab takes no moves now.');
    const result = await attempt(move, wanted);
    if (result?.reason) throw new Error(rules.refusals.find(({ number }) => number === result.reason)?.message ?? 'The move was refused.');
    if (result !== undefined) return result;
    await rotateIf(isFull);
  }
}

/** @param {(journal: Journal) => boolean} due */
const rotateIf = (due) => attempt({ kind: 'rotate' }, (journal) => due(journal) && !hasOpenHand(journal));

/** Reads the chain, starts a new leg if there is one, and sends again a move that has no answer. */
export const syncTab = oneAtATime(async () => {
  /** @type {{height: number, tab: Api.Tab | null}} */
  const { height, tab: chain } = await get(`v1/tabs/${key.address}`, { currency: currency.code });
  await withTabLock(async () => {
    const stored = await loadJournal(chain);
    const journal = chain && stored && (await withTerms(stored, chain.terms));
    if (chain && journal && journal !== stored) await keep(chain.terms.betKey, journal);
    updateTab({ height, chain, journal, refusal: journal?.leg?.pending ? tab.value.refusal : '' });
    if (journal && chain.status === 'OPEN') await deliver(journal);
  });
});

export function followTab() {
  onEvent(['TabOpened', 'TabRotated', 'TabCloseAnnounced', 'TabClaimed', 'TabSettled', 'TabClosed', 'HandUpdated'], syncTab);
  otherWindows.onmessage = () => withTabLock(async () => updateTab({ journal: await loadJournal() }));
  const tend = async () => {
    updateTab({}); // the house's silence grows even while nothing can be read
    await syncTab();
    if (tab.value.journal && isIdle(tab.value.journal)) await rotateIf(isIdle);
  };
  poll(tend, () => (['ready', 'none', 'foreign'].includes(phase()) ? 3000 : 1000));
}
