import { verifyBet, verifyCommand, verifyRound } from '../fair/verify.js';
import { get, persist } from '../lib/api.js';
import { sleep } from '../lib/cell.js';
import { h } from '../lib/dom.js';
import { gameName } from '../lib/games.js';
import { shownOf } from '../tab/memory.js';
import { play, settled } from '../tab/play.js';
import { phase, tab } from '../tab/state.js';
import { seat } from '../wallet/account.js';
import { currency, key, status } from '../wallet/session.js';
import { button, copyable } from './controls.js';
import { icon } from './icons.js';
import { messageOf } from './notice.js';

/** @import { Check, Proof } from '../fair/verify.js' */

/** @param {Check} check */
const holds = ({ computed, recorded }) => computed === recorded;

/** @type {(name: string, value: string, tone?: string) => HTMLElement} */
const fact = (name, value, tone = '') => h('div', tone, h('dt', '', name), h('dd', '', value));

/** @param {Proof} proof */
function showProof({ checks, inputs, command }) {
  const fair = checks.every(holds);
  return [
    h('p', `verdict ${fair ? 'win' : 'loss'}`, icon(fair ? 'shield' : 'cross'), fair ? 'Verified: your browser got the same result.' : 'This does not match the record.'),
    h('dl', 'facts',
      ...checks.map((check) => holds(check) ? fact(check.what, check.computed, check.computed.length < 64 && !check.isList ? 'holds short' : 'holds') : fact(check.what, `computed ${check.computed}\nrecorded ${check.recorded}`, 'fails')),
      ...inputs.map(([name, value]) => fact(name, value))),
    h('p', 'hint', 'To check it against the chain itself, with the payout and the validators’ BLS signature on any beacon, run this with --node and a node that you trust:'),
    copyable(command),
  ];
}

/**
 * @param {string} title
 * @param {(fill: (task: () => Promise<Node[]>) => Promise<void>) => Promise<Node[]>} content
 */
function openDialog(title, content) {
  const body = h('div', { class: 'stack', 'aria-live': 'polite' }, h('p', 'empty', 'Recomputing…'));
  const close = button('Close', 'small', () => dialog.close());
  /** @type {HTMLDialogElement} */
  const dialog = h('dialog', { 'aria-label': title, onclose: () => dialog.remove() }, h('header', '', h('h2', '', title), close), body);
  document.body.append(dialog);
  dialog.showModal();
  /** @param {() => Promise<Node[]>} task */
  const fill = async (task) => {
    body.replaceChildren(...(await task().catch((error) => [h('p', 'verdict loss', messageOf(error))])));
    close.focus();
  };
  fill(() => content(fill));
}

/** @type {(id: string) => Promise<Api.Bet>} */
async function readBet(id) {
  /** @type {Api.Bet} */
  const bet = await persist(() => get(`v1/bets/${encodeURIComponent(id)}`), 5);
  if (bet.id !== id) throw new Error('The gateway gave the record of another bet.');
  return bet;
}

const notCounted = () => [h('p', '', 'This bet did not count. The house did not answer a claim on its tab, so the chain never saw it or its seed. ',
  'The player got back their balance from before that seed, and the house’s whole stake.')];

/** @param {Api.Bet} bet */
const notRecomputed = (bet) => [
  h('p', 'verdict', `Not checked: this page cannot recompute ${gameName(bet.gameId).toLowerCase()}.`),
  h('dl', 'facts', fact('The gateway’s record', bet.summary ?? '')),
  h('p', 'hint', 'To check it against the chain itself, run this with --node and a node that you trust:'),
  copyable(verifyCommand(bet)),
];

/** @param {Api.Bet} bet */
async function proofOf(bet) {
  if (bet.status === 'FORFEITED') return notCounted();
  const shown = await shownOf(bet.id);
  // A bet that this browser played is of a game that it knows, whatever the gateway says.
  return bet.record?.played && !shown ? notRecomputed(bet) : showProof(await verifyBet(bet, shown));
}

/** @param {Api.Bet} bet */
async function revealAndProve({ id, record }) {
  await settled();
  if (tab.value.journal?.leg?.terms.commitment === record?.tabSeed?.commitment) await play({ kind: 'rotate' });
  await settled();
  for (let blocks = 0; blocks < 60; blocks++) {
    const bet = await readBet(id);
    if (bet.status !== 'PROVISIONAL') return proofOf(bet);
    await sleep(status.chain.msPerView);
  }
  throw new Error('The house has not revealed the seed.');
}

/** @param {string} id */
export const openBetProof = (id) =>
  openDialog(`Verify bet ${id.replace(/-box1.*/, '')}`, async (fill) => {
    const bet = await readBet(id);
    if (bet.status !== 'PROVISIONAL') return proofOf(bet);
    const mine = bet.player === key.address && phase() !== 'foreign';
    return [
      h('p', '', 'The house fixed this bet’s seed beforehand by publishing its hash. The seed stays secret while it is in use. A rotation reveals it, and play goes on under the next.'),
      h('dl', 'facts', fact('Commitment to the server seed', bet.record?.tabSeed?.commitment ?? ''), fact('Client seed', bet.record?.clientSeed ?? '')),
      ...(mine ? [button('Rotate the seed and verify', 'primary', () => fill(() => revealAndProve(bet)))] : []),
    ];
  });

/** @type {(roundId: number, dice: number[]) => void} */
export const openRoundProof = (roundId, dice) =>
  openDialog(`Verify round ${roundId}`, async () => {
    /** @type {Api.Page<Api.Bet>} */
    const { items } = seat.value?.hasAccount ? await get(`v1/accounts/${key.address}/bets`, { limit: 100 }) : { items: [] };
    return showProof(await verifyRound(currency.code, roundId, dice, items.find(({ id }) => id === `${currency.code}-${roundId}-${key.address}`)));
  });
