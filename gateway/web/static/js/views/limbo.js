import { parseAmount } from '../lib/amount.js';
import { h, prefersStillness, setText } from '../lib/dom.js';
import { button, field, numberInput, toneOf } from '../ui/controls.js';
import { announce } from '../ui/notice.js';
import { chanceField, hundredths, instantControls, quoteNote, quoter } from './instant.js';
import { gamePage, resultStrip, verdictOf, watchLastBet } from './game.js';

/** @import { Played } from '../tab/journal.js' */

const CLIMB_MS = 160;
const USUAL_TARGETS = ['1.50', '2.00', '5.00', '10.00', '100.00'];

/** @param {Played} bet */
const resultOf = ({ value }) => `${hundredths(value)}×`;

/** The big number, which climbs to each result. */
function readout() {
  const [number, verdict] = [h('strong', 'readout', '1.00×'), h('p', 'dim', 'Set a target. You win if the multiplier reaches it.')];
  let frame = 0;
  watchLastBet('limbo', (bet, isNew) => {
    const end = performance.now() + (isNew && !prefersStillness() ? CLIMB_MS : 0);
    const climb = () => {
      const left = (end - performance.now()) / CLIMB_MS;
      number.className = left > 0 ? 'readout' : `readout ${toneOf(bet.payout - bet.stake)}`;
      setText(number, left > 0 ? `${((Number(bet.value) / 100) ** (1 - left)).toFixed(2)}×` : resultOf(bet));
      if (left > 0) frame = requestAnimationFrame(climb);
      else setText(verdict, verdictOf(bet));
    };
    cancelAnimationFrame(frame);
    climb();
    if (isNew) announce(`Result ${hundredths(bet.value)} times. ${verdictOf(bet)}`);
  });
  return [number, verdict];
}

export function limboView() {
  const target = numberInput('2.00');
  const aim = () => ({ target: parseAmount(target.value.replace(/[x×]\s*$/i, ''), 2) });
  const { quote, requote } = quoter('limbo', aim);
  target.addEventListener('input', requote);
  const presets = USUAL_TARGETS.map((value) => button(`${Number(value)}×`, 'small', () => {
    target.value = value;
    requote();
  }));
  const board = h('div', 'board night',
    resultStrip('limbo', resultOf),
    h('div', 'centre', ...readout()),
    h('div', { class: 'row presets', role: 'group', 'aria-label': 'Usual targets' }, ...presets),
    h('div', 'terms', field('Target multiplier', target, h('span', 'unit', '×')), chanceField(quote)),
    quoteNote(quote));
  return gamePage(['limbo'], instantControls('limbo', quote, (stake) => ({ kind: 'limbo', stake, ...aim() })), board);
}
