// The betting controls of dice and limbo: a stake, the engine's quote, and auto-bet.

import { formatAmount, parseAmount } from '../lib/amount.js';
import { get, ignoreApiError } from '../lib/api.js';
import { Cell, oneAtATime, sleep } from '../lib/cell.js';
import { enable, h, setText } from '../lib/dom.js';
import { play } from '../tab/play.js';
import { tab, takesMoves } from '../tab/state.js';
import { button, field, form, stakeField } from '../ui/controls.js';
import { messageOf } from '../ui/notice.js';
import { currency, key, money } from '../wallet/session.js';
import { autoBet, playAnswered } from './auto.js';
import { openingStake } from './game.js';

/** @import { Move } from '../tab/wire.js' */
/** @typedef {{target: bigint, above?: boolean}} Aim a target in hundredths */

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
  // A tab pins the settings of its own opening, which may not be those that the page first saw.
  /** @type {string | undefined | null} */
  let pinned = null;
  tab.watch(({ chain }) => {
    if (pinned !== chain?.terms.settingsHash) requote();
    pinned = chain?.terms.settingsHash;
  });
  return { quote, requote };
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
  const bet = button('Bet', 'primary large', () => play(nextMove()));
  tab.watch(() => enable(bet, takesMoves()));
  const auto = autoBet([bet], () => {
    const move = nextMove();
    return { risk: move.stake, playOnce: async () => (await playAnswered(move)).payout - move.stake };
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
  return form('stack', auto.mode, stake.element, field('Payout on a win', payout), auto.settings, bet, auto.toggle);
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
