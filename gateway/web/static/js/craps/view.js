import { poll } from '../lib/api.js';
import { h, isShown } from '../lib/dom.js';
import { gameBets } from '../ui/bets.js';
import { announce, toast } from '../ui/notice.js';
import { onEvent } from '../wallet/events.js';
import { currency, money, rules, sum } from '../wallet/session.js';
import { dock } from './dock.js';
import { felt, flash } from './felt.js';
import { seenRound } from './shown.js';
import { followSlip, hasWork } from './slip.js';
import { nameOf, termsOf } from './spots.js';
import { stage } from './stage.js';
import { standingBets } from './standing.js';
import { noTable, refreshTable, table } from './table.js';

const POLL_MS = 400;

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
async function showResults({ rolls }) {
  for (const roll of rolls) {
    await seenRound.until((seen) => seen >= roll.roundId);
    flash(roll);
    const decided = roll.results.filter(({ outcome }) => outcome !== 'MOVED');
    if (decided.length === 0) continue;
    const net = sum(decided.map(({ payout }) => payout)) - sum(decided.map(({ stake }) => stake));
    const outcome = net === 0n ? 'broke even' : net > 0n ? `won ${money(net)}` : `lost ${money(-net)}`;
    toast(`You ${outcome} at craps.`, net > 0n ? 'win' : 'plain');
    announce(`Round ${roll.roundId}: you ${outcome}.`);
  }
}

export function crapsView() {
  const game = h('div', 'craps', stage(), h('div', 'rail', felt()), dock());
  noTable.watch((missing) => missing && game.replaceChildren(h('p', 'panel empty', `There is no craps table for ${currency.code}.`)));
  poll(() => (!noTable.value && (!table.value || isShown(game) || hasWork()) ? refreshTable() : undefined), () => POLL_MS);
  followSlip();
  onEvent(['GlobalTablePlayerSettled'], showResults);
  return h('div', 'stack', game, h('div', 'columns', standingBets(), gameBets()), paytable());
}
