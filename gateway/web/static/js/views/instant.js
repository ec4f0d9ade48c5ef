// The betting controls of dice and limbo: a stake, the engine's quote, and auto-bet.

import { formatAmount, parseAmount } from '../lib/amount.js';
import { get, ignoreApiError } from '../lib/api.js';
import { Cell, oneAtATime, sleep } from '../lib/cell.js';
import { h, isShown, setText } from '../lib/dom.js';
import { play } from '../tab/play.js';
import { button, choices, field, form, numberInput, stakeField } from '../ui/controls.js';
import { complain, messageOf, toast } from '../ui/notice.js';
import { currency, key, money, signedMoney, units } from '../wallet/session.js';
import { openingStake } from './game.js';

/** @import { Move } from '../tab/wire.js' */
/** @typedef {{target: bigint, above?: boolean}} Aim a target in hundredths */

const AUTO_PAUSE_MS = 180;
const MOST_AUTO_BETS = 100_000;

/** @param {bigint} value */
export const hundredths = (value) => {
  const [whole, fraction = ''] = formatAmount(value, 2).split('.');
  return `${whole}.${fraction.padEnd(2, '0')}`;
};

/**
 * Keeps the engine's price for whatever the player aims at.
 * @param {'dice' | 'limbo'} game
 * @param {() => Aim} aim
 */
export function quoter(game, aim) {
  const quote = new Cell(/** @type {Api.Quote} */ ({}));
  const read = oneAtATime(async () => {
    let aimed;
    try {
      aimed = aim();
    } catch (error) {
      return quote.set({ refusal: messageOf(error) });
    }
    quote.set(await get(`v1/quotes/${game}`, { target: hundredths(aimed.target), above: !!aimed.above, currency: currency.code, player: key.address }));
    await sleep(50); // a dragged slider asks no faster than this
  });
  const requote = () => void read().catch(ignoreApiError);
  requote();
  return { quote, requote };
}

/** @param {() => Move & {stake: bigint}} nextMove */
function autoBet(nextMove) {
  const [count, gain, loss] = [numberInput('20'), numberInput(''), numberInput('')];
  gain.placeholder = loss.placeholder = 'No limit';
  const progress = h('p', 'hint');
  let [running, stopped] = [false, false];

  async function run() {
    const bets = Number(count.value.trim());
    if (!Number.isInteger(bets) || bets < 1 || bets > MOST_AUTO_BETS) throw new Error(`The number of bets is 1 to ${MOST_AUTO_BETS.toLocaleString('en')}.`);
    const [most, least] = [gain, loss].map(({ value }) => (value.trim() ? units(value) : null));
    const move = nextMove();
    let [made, profit] = [0, 0n];
    // It stops short of a bet that could pass the loss limit, and when the player looks away.
    while (!stopped && made < bets && isShown(toggle) && (most === null || profit < most) && (least === null || move.stake - profit <= least)) {
      const result = await play(move);
      if (!result) throw new Error('Auto-bet stopped, because the house did not answer.');
      [made, profit] = [made + 1, profit + result.payout - move.stake];
      setText(progress, `${made} of ${bets} bets, ${signedMoney(profit)}`);
      await sleep(AUTO_PAUSE_MS);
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
  return { toggle, settings, stop: () => (stopped = true) };
}

/**
 * @param {'dice' | 'limbo'} game
 * @param {Cell<Api.Quote>} quote
 * @param {(stake: bigint) => Move & {stake: bigint}} moveFor
 */
export function instantControls(game, quote, moveFor) {
  const stake = stakeField('Bet amount', openingStake(game.toUpperCase()));
  const nextMove = () => {
    if (quote.value.refusal) throw new Error(quote.value.refusal);
    return moveFor(stake.read());
  };
  const [bet, auto] = [button('Bet', 'primary large', () => play(nextMove())), autoBet(nextMove)];
  const mode = choices('Mode', { manual: 'Manual', auto: 'Auto' });
  mode.chosen.watch((chosen) => {
    bet.hidden = chosen === 'auto';
    auto.toggle.hidden = auto.settings.hidden = !bet.hidden;
    auto.stop();
  });
  const payout = h('output');
  const price = () => {
    try {
      setText(payout, money((stake.read() * parseAmount(String(quote.value.multiplier), 2)) / 100n));
    } catch {
      setText(payout, '–'); // the stake is half typed, or the bet is not on offer
    }
  };
  quote.watch(price);
  stake.element.addEventListener('input', price);
  payout.ariaLive = 'off';
  return form('stack', mode.element, stake.element, field('Payout on a win', payout), auto.settings, bet, auto.toggle);
}

/**
 * A figure of the quote.
 * @type {(label: string, quote: Cell<Api.Quote>, textOf: (quote: Api.Quote) => string) => HTMLElement}
 */
export function quoted(label, quote, textOf) {
  const output = h('output', { 'aria-live': 'off' });
  quote.watch((now) => setText(output, now.multiplier ? textOf(now) : '–'));
  return field(label, output);
}

/** @param {Cell<Api.Quote>} quote */
export const chanceField = (quote) => quoted('Win chance', quote, ({ chance = 0 }) => `${chance.toFixed(chance < 0.1 ? 4 : 2)}%`);

/** @param {Cell<Api.Quote>} quote */
export function quoteNote(quote) {
  const note = h('p');
  quote.watch(({ refusal, edge }) => {
    note.className = refusal ? 'note loss' : 'note dim';
    setText(note, refusal ?? (edge === undefined ? '' : `House edge ${edge.toFixed(2)}%`));
  });
  return note;
}
