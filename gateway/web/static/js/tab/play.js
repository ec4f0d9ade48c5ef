// Moves. Every window of the browser works on the stored journal under one lock, never on its own copy,
// and a move is on disk before it is sent. So no two moves are ever signed at one index.

import { ApiError, get, ignoreApiError, isTransient, notingFailure, poll, post } from '../lib/api.js';
import { oneAtATime, sleep } from '../lib/cell.js';
import { exclusively, load, save } from '../lib/store.js';
import { toast } from '../ui/notice.js';
import { refreshSeat } from '../wallet/account.js';
import { onEvent } from '../wallet/events.js';
import { currency, key } from '../wallet/session.js';
import { giveEvidence, logMove } from './evidence.js';
import { hasOpenHand, withAnswer, withMove, withTerms } from './journal.js';
import { freshSeed } from './seed.js';
import { overdueMove, phase, tab, tabFailure, updateTab, USUAL_ANSWER_MS } from './state.js';
import { MAX_MOVES } from './wire.js';
import { nameOfMove, refusalOf, whyStopped } from './words.js';

/** @import { Journal, Leg } from './journal.js' */
/** @import { Move, Result } from './wire.js' */

// The margin is for the rest of an open hand, during which a rotation would close the tab.
const ROTATE_AT = MAX_MOVES - 100;
// Leaderboards show a leg's bets once it is settled.
const IDLE_ROTATION_MS = 30_000;

const otherWindows = new BroadcastChannel(`boxman/tab/${key.address}/${currency.code}`);

/** @param {string} betKey */
export const journalName = (betKey) => `tab/${betKey}`;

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

/** @type {(error: ApiError, leg: Leg) => Promise<void>} */
async function noteRefusal(error, leg) {
  if (isTransient(error) || error.reason === 'LEG_OVER') return;
  // A house that expects another index may have lost moves. It gets them for the next try.
  if (error.status === 409 && (await giveEvidence(leg).catch(ignoreApiError))) toast('The house had lost some of your tab’s moves, and has been given them back.');
  else updateTab({ refusal: error.message });
}

/**
 * Sends the pending move. Without a sound answer it stays pending, to be sent again or claimed with.
 * @param {Journal} journal
 * @param {boolean} again so that whoever signed it, in any window, must find the result in the journal
 * @returns {Promise<Result | null>}
 */
async function deliver(journal, again) {
  if (!journal.leg?.pending || journal.fault) return null;
  const { terms, index, pending } = journal.leg;
  const { player, commitment, betKey } = terms;
  /** @type {Api.MoveAnswer} */
  let answer;
  let answered;
  try {
    answer = await post('v1/tabs/moves', { player, currency: terms.currency, commitment, index: index + 1, move: pending.bytes, signature: pending.signature });
    answered = await withAnswer(journal, answer);
  } catch (error) {
    if (error instanceof ApiError) await noteRefusal(error, journal.leg);
    else await keep(betKey, { ...journal, fault: error instanceof Error ? error.message : String(error) });
    return null;
  }
  const [next, result] = answered;
  await keep(betKey, again ? { ...next, late: { signature: pending.signature, result } } : next);
  if (next.leg) logMove(next.leg, pending).catch(reportError);
  updateTab({ stopped: answer.stopped ?? '' });
  if (answer.stopped && 'stake' in pending.move && !result.reason) toast(`Your ${nameOfMove(pending.move)} was signed just as play stopped, so it counts.`);
  return result;
}

/**
 * Signs and sends a move, if the tab is ready and the stored journal passes the test.
 * @param {Move} move
 * @param {(journal: Journal) => boolean} wanted
 * @returns {Promise<{leg: Leg, result: Result | null} | null>} the leg with the move pending; null if nothing was signed
 */
const attempt = (move, wanted) =>
  withTabLock(async () => {
    const journal = await loadJournal();
    updateTab({ journal });
    if (!journal?.leg || phase() !== 'ready' || !wanted(journal)) return null;
    const signed = await withMove(journal, move, freshSeed());
    await keep(journal.leg.terms.betKey, signed);
    setTimeout(() => overdueMove() && updateTab({}), USUAL_ANSWER_MS + 10);
    return { leg: /** @type {Leg} */ (signed.leg), result: await deliver(signed, false) };
  });

/** @type {(journal: Journal) => boolean} */
const isFull = (journal) => (journal.leg?.index ?? 0) >= ROTATE_AT;

/** @type {(journal: Journal) => boolean} */
const isIdle = ({ leg }) => !!leg && leg.index > 0 && Date.now() - leg.movedAt > IDLE_ROTATION_MS;

/** Waits out a rotation, or another move's answer until that is overdue. */
export async function settled() {
  while (['waiting', 'settling', 'loading'].includes(phase()) && !overdueMove()) {
    await sleep(phase() === 'waiting' ? 25 : 150);
    if (phase() === 'settling') await syncTab();
  }
}

/** A move that is signed, and that the house has not answered. It counts all the same. */
export class Unanswered extends Error {}

/**
 * Waits for an answer that has to be asked for again, for as long as one can come.
 * @param {Leg} leg with the move pending
 */
async function lateResult({ pending }) {
  const late = () => (tab.value.journal?.late?.signature === pending?.signature ? tab.value.journal?.late?.result : null);
  const isDue = () => ['waiting', 'silent'].includes(phase()) && tab.value.journal?.leg?.pending?.signature === pending?.signature;
  await tab.until(() => !!late() || !isDue());
  return late();
}

/** A signed bet is never void, so whatever stops play must stop it here. If the gateway does not answer, the last reading decides. */
async function checkBar() {
  await Promise.race([Promise.all([refreshSeat(), syncTab()]), sleep(USUAL_ANSWER_MS)]);
  if (whyStopped()) throw new Error(`${whyStopped()}. Nothing was bet.`);
}

/**
 * Plays a move once the tab is free, and waits for its result. It throws if the move is refused.
 * @param {Move} move
 * @returns {Promise<Result | null>} null for a close or a rotation whose answer was lost; the chain will show it
 */
export async function play(move) {
  const isWager = 'stake' in move;
  const seenHand = JSON.stringify(tab.value.journal?.hand?.game);
  /** @param {Journal} journal */
  const wanted = (journal) => {
    if (move.kind === 'act' && JSON.stringify(journal.hand?.game) !== seenHand) throw new Error('The hand has moved on. Look at it again.');
    if (move.kind !== 'act' && (!isWager || isFull(journal)) && hasOpenHand(journal)) throw new Error('Finish your blackjack hand first.');
    return !(isWager && isFull(journal));
  };
  for (;;) {
    await settled();
    const overdue = overdueMove();
    if (overdue) throw new Error(`Your ${nameOfMove(overdue)} has no answer yet. Nothing new was signed.`);
    if (phase() !== 'ready') throw new Error(phase() === 'none' ? 'Open a tab first.' : 'This tab takes no moves now.');
    if (isWager) await checkBar();
    const sent = await attempt(move, wanted);
    if (!sent) {
      await rotateIf(isFull);
      continue;
    }
    const result = sent.result ?? (await lateResult(sent.leg));
    if (result?.reason) throw new Error(refusalOf(result.reason, move, sent.leg));
    if (!result && (isWager || move.kind === 'act')) throw new Unanswered(`Your ${nameOfMove(move)} is left to the claim, which plays it on chain.`);
    return result ?? null;
  }
}

/** @param {(journal: Journal) => boolean} due */
const rotateIf = (due) => attempt({ kind: 'rotate' }, (journal) => due(journal) && !hasOpenHand(journal));

/** Reads the chain, starts a new leg if there is one, and sends again a move that has no answer. */
export const syncTab = oneAtATime(notingFailure(tabFailure, async () => {
  /** @type {Api.TabAnswer} */
  const { height, tab: chain, live } = await get(`v1/tabs/${key.address}`, { currency: currency.code });
  await withTabLock(async () => {
    const stored = await loadJournal(chain);
    const journal = chain && stored && (await withTerms(stored, chain.terms));
    if (chain && journal && journal !== stored) await keep(chain.terms.betKey, journal);
    updateTab({ height, chain, journal, live, stopped: live?.stopped ?? '', refusal: journal?.leg?.pending ? tab.value.refusal : '' });
    if (journal && chain.status === 'OPEN') await deliver(journal, true);
  });
}));

export function followTab() {
  // The house's silence grows even while a request hangs.
  setInterval(() => ['waiting', 'settling', 'silent'].includes(phase()) && updateTab({}), 1000);
  onEvent(['TabOpened', 'TabRotated', 'TabCloseAnnounced', 'TabClaimed', 'TabSettled', 'TabClosed', 'HandUpdated', 'HandStepped'], syncTab);
  otherWindows.onmessage = () => withTabLock(async () => updateTab({ journal: await loadJournal() }));
  const tend = async () => {
    await syncTab();
    if (tab.value.journal && isIdle(tab.value.journal)) await rotateIf(isIdle);
  };
  poll(tend, () => (['ready', 'none', 'foreign'].includes(phase()) ? 3000 : 1000));
}
