// A game's main button, and the auto-bet that can take its place.

import { sleep } from '../lib/cell.js';
import { h, isShown, setText } from '../lib/dom.js';
import { play } from '../tab/play.js';
import { button, choices, field, numberInput } from '../ui/controls.js';
import { complain, toast } from '../ui/notice.js';
import { signedMoney, units } from '../wallet/session.js';

/**
 * @typedef {object} Plan one bet or hand, to be played again and again
 * @property {bigint} risk the most that it can lose
 * @property {() => Promise<bigint>} playOnce returns the profit
 */

const PAUSE_MS = 180;
const MOST_BETS = 100_000;

/** @param {import('../tab/wire.js').Move} move of an auto-bet, which cannot go on without its answer */
export async function playAnswered(move) {
  const result = await play(move);
  if (!result) throw new Error('Auto-bet stopped, because the house did not answer.');
  return result;
}

/**
 * @param {HTMLElement[]} manual controls that auto-bet replaces
 * @param {() => Plan} plan read once, at the start
 */
export function autoBet(manual, plan, hint = '') {
  const [count, gain, loss] = [numberInput('20'), numberInput(''), numberInput('')];
  gain.placeholder = loss.placeholder = 'No limit';
  const progress = h('p', 'hint', hint);
  let [running, stopped] = [false, false];

  async function run() {
    const bets = Number(count.value.trim());
    if (!Number.isInteger(bets) || bets < 1 || bets > MOST_BETS) throw new Error(`The number of bets is 1 to ${MOST_BETS.toLocaleString('en')}.`);
    const [most, least] = [gain, loss].map(({ value }) => (value.trim() ? units(value) : null));
    const { risk, playOnce } = plan();
    let [made, profit] = [0, 0n];
    // It stops short of a bet that could pass the loss limit, and when the player looks away.
    while (!stopped && made < bets && isShown(toggle) && (most === null || profit < most) && (least === null || risk - profit <= least)) {
      [made, profit] = [made + 1, profit + (await playOnce())];
      setText(progress, `${made} of ${bets} bets, ${signedMoney(profit)}`);
      await sleep(PAUSE_MS);
    }
    toast(`Auto-bet ended after ${made} ${made === 1 ? 'bet' : 'bets'}: ${signedMoney(profit)}.`);
  }

  const toggle = button('Start auto-bet', 'primary large', () => {
    stopped = running;
    if (running) return;
    running = true;
    setText(toggle, 'Stop');
    run().catch(complain).finally(() => {
      running = false;
      setText(toggle, 'Start auto-bet');
    });
  });
  const settings = h('div', 'stack', field('Number of bets', count), h('div', 'row', field('Stop on profit', gain), field('Stop on loss', loss)), progress);
  const mode = choices('Mode', { manual: 'Manual', auto: 'Auto' });
  mode.chosen.watch((chosen) => {
    for (const control of manual) control.hidden = chosen === 'auto';
    toggle.hidden = settings.hidden = chosen !== 'auto';
    stopped = true;
  });
  return { mode: mode.element, settings, toggle };
}
