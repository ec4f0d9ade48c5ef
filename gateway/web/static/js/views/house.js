import { pretty } from '../lib/amount.js';
import { get } from '../lib/api.js';
import { h, redraw } from '../lib/dom.js';
import { playerName } from '../ui/bets.js';
import { profitChart } from '../ui/chart.js';
import { dataTable, figure, keepFresh, panel, toneOf } from '../ui/controls.js';
import { currency, status } from '../wallet/session.js';

const HOURS = 168;
const REFRESH_MS = 4000;

/** @param {number} ms */
const seconds = (ms) => `${Number((ms / 1000).toFixed(2))} s`;

/** @param {Api.Bank} bank */
function books({ bankroll, reserved, unreserved, stakes, escrows, wagered, paid }) {
  const rows = Object.entries({ 'Reserved for possible wins': reserved, 'Free to back new bets': unreserved, 'Stakes in play': stakes, 'Held in tabs': escrows, Wagered: wagered, 'Paid out': paid });
  return [
    h('meter', { max: bankroll, value: reserved, 'aria-label': 'Reserved share of the bankroll' }),
    h('p', 'hint', 'A bet is taken only if its largest win can be set aside, so a winner is always paid.'),
    dataTable(['Item', currency.code], rows.map(([name, amount]) => [name, pretty(amount, 2)]), ''),
  ];
}

/** @param {Api.Hour[]} hours newest first */
function profit(hours) {
  const changes = hours.map(({ houseProfit }) => Number(houseProfit)).reverse();
  const since = hours.length > 0 ? new Date(hours[hours.length - 1].hour).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' }) : '';
  const total = `${pretty(changes.reduce((a, b) => a + b, 0).toFixed(2))} ${currency.code}`;
  return [profitChart(changes, `The house’s running profit, which ends at ${total}`), h('p', 'hint spread', h('span', '', since), h('span', '', `Now: ${total}`))];
}

/** @type {(table: Api.Table, rounds: Api.PastRound[]) => HTMLElement[]} */
function timing({ config }, rounds) {
  const phases = Object.entries({ Betting: config.bettingMs, Locked: config.lockMs, Payout: config.payoutMs, Cooldown: config.cooldownMs });
  const bars = phases.map(([name, ms]) => {
    const bar = h('span', name.toLowerCase());
    bar.style.flexGrow = String(ms);
    return bar;
  });
  const opened = rounds.map(({ openedAt }) => Date.parse(openedAt));
  const mean = opened.length > 1 && seconds((opened[0] - opened[opened.length - 1]) / (opened.length - 1));
  return [
    h('div', 'phases', ...bars),
    h('div', 'figures', ...phases.map(([name, ms]) => figure(name, seconds(ms), name.toLowerCase()))),
    h('p', 'hint', mean && `Recent rounds took ${mean} on average. `, `Blocks are at least ${seconds(status.chain.msPerView)} apart.`),
  ];
}

/** @param {Api.Validators} validators */
const validatorList = ({ threshold, group }) => [
  h('p', 'hint', `It takes ${threshold} of ${group.validators.length} to sign a block’s beacon. The signature is unique, so nobody can choose among outcomes.`),
  h('dl', 'facts',
    ...group.validators.map((validator, i) => h('div', '', h('dt', '', `Validator ${i + 1}`), h('dd', '', validator))),
    h('div', '', h('dt', '', 'Shared BLS key'), h('dd', '', group.commitments[0]))),
];

/** @param {Api.Tab[]} tabs */
const disputeList = (tabs) => [dataTable(['Player', '.Tab', 'Waiting for', 'Until block'], tabs.map(({ terms, status: state, deadlineHeight }) => [
  playerName(terms.player), terms.id, state === 'CLAIMED' ? 'The house' : 'The player', deadlineHeight,
]), 'No tab is in dispute.')];

export function houseView() {
  const [tiles, booksBody, profitBody, timingBody, validatorsBody, disputesBody] = ['tiles', 'stack', 'stack grow', 'stack', 'stack', ''].map((classes) => h('div', classes));
  const query = { currency: currency.code };
  keepFresh(tiles, REFRESH_MS, async () => {
    /** @type {[Api.House, {hours: Api.Hour[]}, Api.Validators, Api.Status]} */
    const [house, { hours }, validators, { height }] = await Promise.all([get('v1/house'), get('v1/house/profit', { ...query, limit: HOURS }), get('v1/validators'), get('v1/status')]);
    const bank = house.banks.find((each) => each.currency === currency.code) ?? house.banks[0];
    redraw(tiles, height, () => [
      figure(`Bankroll, ${currency.code}`, pretty(bank.bankroll, 2)), figure('Reserved', pretty(bank.reserved, 2)),
      figure('Bankroll’s profit', pretty(bank.profit, 2), toneOf(Number(bank.profit))), figure(house.paused ? 'Paused at block' : 'Block', height.toLocaleString('en')),
    ]);
    redraw(booksBody, bank, () => books(bank));
    redraw(profitBody, hours, () => profit(hours));
    redraw(validatorsBody, validators, () => validatorList(validators));
    redraw(disputesBody, house.disputes, () => disputeList(house.disputes));
  });
  keepFresh(tiles, 3 * REFRESH_MS, async () => {
    const [table, { items }] = await Promise.all([get('v1/table', query), get('v1/table/rounds', { ...query, limit: 21 })]);
    redraw(timingBody, table.height, () => timing(table, items));
  });
  return h('div', 'stack', tiles,
    h('div', 'columns', panel('Reserves', null, booksBody), panel('Profit over time', h('span', 'hint', 'By the hour, tabs included'), profitBody)),
    h('div', 'columns', h('div', 'stack', panel('Round timing', null, timingBody), panel('Open disputes', null, disputesBody)), panel('Validators', null, validatorsBody)));
}
