import { pretty } from '../lib/amount.js';
import { ApiError, poll } from '../lib/api.js';
import { sleep } from '../lib/cell.js';
import { h, isShown, redraw } from '../lib/dom.js';
import { gameBets } from '../ui/bets.js';
import { button, dataTable, panel } from '../ui/controls.js';
import { announce, toast } from '../ui/notice.js';
import { onEvent, seat } from '../wallet/account.js';
import { currency, money, rules, sum } from '../wallet/session.js';
import { dock } from './dock.js';
import { felt, flash } from './felt.js';
import { followSlip, hasWork, slip, takeDown } from './slip.js';
import { idOf, nameOf, termsOf } from './spots.js';
import { stage, tumbleMs } from './stage.js';
import { refreshTable, table } from './table.js';

const POLL_MS = 400;

/** @param {Api.Spot} spot */
function takeDownButton(spot) {
  const control = button('Take down', 'small', () => takeDown([spot]));
  control.dataset.key = idOf(spot);
  control.ariaLabel = `Take down ${nameOf(spot)}`;
  return control;
}

function standingBets() {
  const [body, limits] = [h('div'), h('span', 'hint')];
  const draw = () => {
    const [positions, { waiting, sending, leaving }] = [seat.value?.positions ?? [], slip.value];
    /** @param {Api.Position} position */
    const action = (position) => {
      if (position.refusal) return h('span', { class: 'dim', title: position.refusal }, 'Must stay');
      return leaving.some((spot) => idOf(spot) === idOf(position)) ? h('span', 'dim', 'Coming down…') : takeDownButton(position);
    };
    redraw(body, [positions, slip.value], () => [dataTable(['Bet', 'Stake', 'Action'], [
      ...positions.map((position) => [nameOf(position), pretty(position.stake), action(position)]),
      ...sending.map((bet) => [nameOf(bet), pretty(bet.amount), h('span', 'dim', 'Placing…')]),
      ...waiting.map((bet) => [h('span', '', nameOf(bet), h('span', 'dim', ' · next round')), pretty(bet.amount), takeDownButton(bet)]),
    ], 'You have no chips on the table.')]);
  };
  for (const cell of [seat, slip]) cell.watch(draw);
  table.watch((now) => now && (limits.textContent = `Limits ${pretty(now.config.minBet)} to ${pretty(now.config.maxBet)}`));
  return panel('On the table', limits, body,
    h('p', 'hint', 'The orange bars and small figures on the felt show everyone’s stakes.', h('span', 'wide', ' Arrow keys move over the felt, Enter bets, and Delete or a right click takes down.')));
}

function paytable() {
  const rows = rules.craps.map(({ name, summary, targets }) => {
    const spots = targets.map((target) => ({ type: name, target }));
    const lines = [...Map.groupBy(spots, termsOf)].map(([terms, same]) =>
      h('p', 'gold', targets.length > 1 && h('span', 'dim', `${same.map(({ target }) => target).join(', ')}: `), terms));
    return h('li', '', h('b', '', nameOf({ type: name, target: 0 })), h('p', 'dim', summary), ...lines);
  });
  return h('details', 'panel', h('summary', '', `All ${rows.length} bets, with payouts and edges`), h('ul', 'paytable', ...rows));
}

/** @param {{rolls: Api.RollResult[]}} settled */
async function showWinnings({ rolls }) {
  await refreshTable();
  await sleep(tumbleMs());
  for (const roll of rolls) {
    const decided = roll.results.filter(({ outcome }) => outcome !== 'MOVED');
    const net = sum(decided.map(({ payout }) => payout)) - sum(decided.map(({ stake }) => stake));
    flash(roll);
    if (net > 0n) toast(`You won ${money(net)} at craps.`, 'win');
    if (decided.length > 0) announce(`Round ${roll.roundId}: ${net === 0n ? 'you broke even' : `you ${net > 0n ? 'won' : 'lost'} ${money(net > 0n ? net : -net)}`}.`);
  }
}

export function crapsView() {
  const game = h('div', 'craps', stage(), h('div', 'rail', felt()), dock());
  let missing = false;
  const read = () => refreshTable().catch((error) => {
    missing = error instanceof ApiError && error.status === 404;
    if (!missing) throw error;
    game.replaceChildren(h('p', 'panel empty', `There is no craps table for ${currency.code}.`));
  });
  poll(() => (!missing && (!table.value || isShown(game) || hasWork()) ? read() : undefined), () => POLL_MS);
  followSlip();
  onEvent(['GlobalTablePlayerSettled'], showWinnings);
  return h('div', 'stack', game, h('div', 'columns', standingBets(), gameBets()), paytable());
}
