// The felt's spots: their chips, their heat, and what a click or a key does.

import { Cell } from '../lib/cell.js';
import { h, redraw, replay } from '../lib/dom.js';
import { complain } from '../ui/notice.js';
import { chipText } from '../ui/pieces.js';
import { seat } from '../wallet/account.js';
import { decimal, money, sum } from '../wallet/session.js';
import { chipOf, pickedValue } from './chips.js';
import { roam } from './keyboard.js';
import { printFelt } from './layout.js';
import { place, refusalAt, slip, takeDown } from './slip.js';
import { idOf, nameOf, termsOf } from './spots.js';
import { inSuspense, shownPoint } from './stage.js';
import { table } from './table.js';

/** The spot under the pointer or the focus, which the dock explains. */
export const pointedAt = new Cell(/** @type {Api.Spot | null} */ (null));

/** @type {Map<string, {spot: Api.Spot, element: HTMLElement, marks: HTMLElement}>} */
const spots = new Map();

/** @type {Record<string, string>} a come bet that has travelled is shown beside its odds */
const BASES = { come_odds: 'come', dont_come_odds: 'dont_come' };

/** @param {() => void} change */
function attempt(change) {
  try {
    change();
  } catch (error) {
    complain(error);
  }
}

/** @type {import('./layout.js').SpotMaker} */
function makeSpot(spot, classes, ...print) {
  const marks = h('span', 'marks');
  const explain = () => pointedAt.set(spot);
  /** @param {Event} event */
  const remove = (event) => {
    event.preventDefault();
    attempt(() => takeDown([spot]));
  };
  const element = h('button', {
    type: 'button', class: `spot ${classes}`, 'data-spot': idOf(spot), onpointerenter: explain, onfocus: explain, oncontextmenu: remove,
    onclick: () => attempt(() => place([{ ...spot, amount: decimal(pickedValue()) }])),
    onkeydown: (event) => ['Delete', 'Backspace'].includes(event.key) && remove(event),
  }, ...print, marks);
  spots.set(idOf(spot), { spot, element, marks });
  return element;
}

/** @type {(bets: Api.TableBet[], spot: Api.Spot) => bigint} */
export const amountOn = (bets, spot) => sum(bets.filter((bet) => idOf(bet) === idOf(spot)).map(({ amount }) => amount));

/** @type {{seat: Api.Seat | null, totals: Api.TableBet[]}} as the felt shows them: a roll moves no chip until the dice are at rest */
let shown = { seat: null, totals: [] };

function drawSpots() {
  if (!inSuspense.value || (seat.value?.positions.length ?? 0) > (shown.seat?.positions.length ?? -1)) shown = { seat: seat.value, totals: table.value?.round?.totals ?? [] };
  const standing = shown.seat?.positions.map((position) => ({ ...position, amount: position.stake })) ?? [];
  const coming = [...slip.value.waiting, ...slip.value.sending];
  const { totals } = shown;
  const hottest = Math.max(...totals.map(({ amount }) => Number(amount)));
  for (const { spot, element, marks } of spots.values()) {
    const [mine, pending, everyone] = [amountOn(standing, spot), amountOn(coming, spot), amountOn(totals, spot)];
    const base = BASES[spot.type] ? amountOn(standing, { ...spot, type: BASES[spot.type] }) : 0n;
    const refusal = refusalAt(spot, shown.seat);
    const heat = everyone > 0n ? Math.sqrt(Number(decimal(everyone)) / hottest) : 0;
    redraw(marks, [mine, pending, everyone, base, refusal, heat, !!table.value], () => {
      element.style.setProperty('--heat', heat.toFixed(2));
      element.classList.toggle('closed', !!refusal);
      element.ariaLabel = [nameOf(spot), termsOf(spot), mine > 0n && `You have ${money(mine)}`, pending > 0n && `${money(pending)} is waiting`, refusal].filter(Boolean).join('. ');
      return [
        everyone > 0n && h('span', 'everyone', chipText(decimal(everyone))),
        base > 0n && h('span', 'stake base', chipOf(base)),
        mine + pending > 0n && h('span', `stake${pending > 0n ? ' pending' : ''}`, chipOf(mine + pending)),
      ];
    });
  }
}

/** @param {Api.RollResult} roll whose wins and losses light up */
export function flash({ results }) {
  for (const result of results) {
    const element = spots.get(idOf(result))?.element ?? spots.get(idOf({ ...result, type: `${result.type}_odds` }))?.element;
    element?.classList.remove('won', 'lost');
    if (element && ['WIN', 'LOSS'].includes(result.outcome)) replay(element, result.outcome === 'WIN' ? 'won' : 'lost');
  }
}

export function felt() {
  const element = h('div', 'felt', ...printFelt(makeSpot));
  element.addEventListener('animationend', ({ target }) => target instanceof Element && target.classList.remove('won', 'lost'));
  const puck = h('span', { class: 'puck on', 'aria-hidden': 'true' }, 'On');
  shownPoint.watch((number) => {
    const box = spots.get(idOf({ type: 'place', target: number }))?.element;
    if (!box) puck.remove();
    else if (puck.parentElement !== box) box.append(puck);
  });
  for (const cell of [seat, slip, table, inSuspense]) cell.watch(drawSpots);
  roam(element);
  return element;
}
