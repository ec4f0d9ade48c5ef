// Below the felt: what the spot in view pays, the chips, and the buttons for all bets at once.

import { enable, h, redraw } from '../lib/dom.js';
import { button } from '../ui/controls.js';
import { seat } from '../wallet/account.js';
import { money } from '../wallet/session.js';
import { chipOf, denominations, picked, pickedValue } from './chips.js';
import { amountOn, pointedAt } from './felt.js';
import { lastRound, place, refusalAt, slip, takeDown } from './slip.js';
import { nameOf, ruleOf, termsOf } from './spots.js';
import { table } from './table.js';

function explanation() {
  const element = h('div', 'explain');
  const draw = () => {
    const spot = pointedAt.value;
    const [refusal, everyone] = spot ? [refusalAt(spot), amountOn(table.value?.round?.totals ?? [], spot)] : ['', 0n];
    redraw(element, [spot, refusal, everyone], () => spot
      ? [
        h('p', '', h('b', '', nameOf(spot)), ' ', h('span', 'gold', termsOf(spot)), everyone > 0n && h('span', 'dim wide', ` · Table has ${money(everyone)}`)),
        refusal ? h('p', 'loss', `${refusal}.`) : h('p', 'dim', ruleOf(spot.type).summary),
      ]
      : [h('p', '', h('b', '', 'Pick a chip, then a spot on the felt.')), h('p', 'dim', 'New to craps? The Field wins or loses on the next roll.')]);
  };
  for (const cell of [pointedAt, seat, table]) cell.watch(draw);
  return element;
}

function tray() {
  const element = h('div', { class: 'tray', role: 'group', 'aria-label': 'Chip' });
  const draw = () => redraw(element, [denominations(), picked.value], () => denominations().map((value, i) =>
    h('button', { type: 'button', 'data-key': i, 'aria-label': `Chip of ${money(value)}`, 'aria-pressed': String(value === pickedValue()), onclick: () => picked.set(i) }, chipOf(value))));
  for (const cell of [table, picked]) cell.watch(draw);
  return element;
}

export function dock() {
  const removable = () => [...slip.value.waiting, ...(seat.value?.positions.filter(({ refusal }) => !refusal) ?? [])];
  const repeat = button('Repeat', '', () => place(lastRound.value.bets));
  const clear = button('Clear', '', () => takeDown(removable()));
  lastRound.watch(({ bets }) => enable(repeat, bets.length > 0));
  for (const cell of [seat, slip]) cell.watch(() => enable(clear, removable().length > 0));
  return h('div', 'dock', explanation(), tray(), h('div', 'row', repeat, clear));
}
