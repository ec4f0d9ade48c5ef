import { parseAmount } from '../lib/amount.js';
import { h, replay, setText } from '../lib/dom.js';
import { button, field, numberInput, toneOf } from '../ui/controls.js';
import { announce } from '../ui/notice.js';
import { chanceField, hundredths, instantControls, quoted, quoteNote, quoter } from './instant.js';
import { gamePage, resultStrip, verdictOf, watchLastBet } from './game.js';

const TOP = 10_000n;

export function diceView() {
  let above = true;
  const threshold = numberInput('50.00');
  const slider = h('input', { type: 'range', min: 2, max: 98, value: 50, 'aria-label': 'Threshold slider' });
  const aim = () => ({ target: parseAmount(threshold.value, 2), above });
  const { quote, requote } = quoter('dice', aim);
  const [marker, readout, verdict] = [h('span', { class: 'marker', hidden: true }), h('strong', 'readout', '00.00'), h('p', 'dim', 'Pick a number, and roll over or under it.')];
  const track = h('div', 'track above', marker, slider);

  const changed = () => {
    if (Number.isFinite(Number(threshold.value))) {
      slider.value = threshold.value;
      track.style.setProperty('--threshold', threshold.value.trim() || '0');
    }
    track.classList.toggle('above', above);
    setText(flip, above ? 'Over' : 'Under');
    requote();
  };
  const flip = button('Over', 'inset', () => {
    const mirrored = TOP - aim().target;
    if (mirrored > 0n) threshold.value = hundredths(mirrored);
    above = !above;
    changed();
  }, { stepper: true });
  flip.title = 'Switch between over and under';
  threshold.addEventListener('input', changed);
  slider.addEventListener('input', () => {
    threshold.value = `${slider.value}.00`;
    changed();
  });

  watchLastBet('dice', (bet, isNew) => {
    const [roll, tone] = [hundredths(bet.value), toneOf(bet.payout - bet.stake)];
    [marker.hidden, marker.className, readout.className] = [false, `marker ${tone}`, `readout ${tone}`];
    marker.style.setProperty('--roll', roll);
    setText(readout, roll);
    setText(verdict, verdictOf(bet));
    if (!isNew) return;
    replay(readout, 'pop');
    announce(`Rolled ${roll}. ${verdictOf(bet)}`);
  });

  const board = h('div', 'board',
    resultStrip('dice', ({ value }) => hundredths(value)),
    h('div', 'centre', readout, verdict, h('div', 'slider', track, h('div', { class: 'scale', 'aria-hidden': 'true' }, ...[0, 25, 50, 75, 100].map((mark) => h('span', '', mark))))),
    h('div', 'terms', quoted('Multiplier', quote, ({ multiplier = 0 }) => `${multiplier.toFixed(2)}×`), field('Threshold', threshold, flip), chanceField(quote)),
    quoteNote(quote));
  return gamePage(['dice'], instantControls('dice', quote, (stake) => ({ kind: 'dice', stake, ...aim() })), board);
}
