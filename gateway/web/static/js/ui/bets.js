import { isUnseen } from '../craps/shown.js';
import { shortAddress } from '../lib/address.js';
import { pretty } from '../lib/amount.js';
import { get } from '../lib/api.js';
import { h, redraw } from '../lib/dom.js';
import { seat } from '../wallet/account.js';
import { currency, key } from '../wallet/session.js';
import { button, choices, dataTable, keepFresh, panel } from './controls.js';
import { icon } from './icons.js';
import { openBetProof } from './verify-dialog.js';

/** @type {Record<string, string>} */
const GAMES = { global_table: 'Craps', craps: 'Private craps', dice: 'Dice', limbo: 'Limbo', blackjack: 'Blackjack', perfect_pairs: 'Pairs' };

/** @param {string} address */
export const playerName = (address) => (address === key.address ? h('b', 'you', 'You') : h('span', { class: 'address', title: address }, shortAddress(address)));

/** @param {Api.Bet} bet */
function betRow({ id, gameId, player, time, amount, multiplier, payout, currencyId }) {
  const [game, unit] = [GAMES[gameId] ?? gameId, currencyId === currency.code ? '' : ` ${currencyId}`];
  return [
    game, playerName(player), new Date(time).toLocaleTimeString(), pretty(amount, 4) + unit, `${pretty(String(multiplier), 2)}×`,
    h('span', multiplier > 1 ? 'win' : 'dim', pretty(payout, 4) + unit),
    h('button', { type: 'button', class: 'link', 'data-key': id, 'aria-label': `Verify ${game} bet of ${amount}`, onclick: () => openBetProof(id) }, icon('shield'), 'Verify'),
  ];
}

/**
 * A list of bets that keeps itself current until the reader turns to an older page.
 * @param {string} title
 * @param {Record<string, string>} lists names by feed, or by "mine" for the player's own history
 * @param {number} limit rows to a page
 */
export function betsPanel(title, lists, limit) {
  const { chosen, element: picker } = choices('Which bets', lists);
  const body = h('div');
  let cursor = '';
  /** @type {(label: string, to: string) => HTMLElement} */
  const turn = (label, to) => button(label, 'small', () => {
    cursor = to;
    refresh();
  });
  const refresh = keepFresh(body, 2500, async () => {
    const mine = chosen.value === 'mine';
    if (mine && !seat.value) return;
    /** @type {Api.Page<Api.Bet>} */
    const { items, nextCursor } = mine && !seat.value?.hasAccount
      ? { items: [], nextCursor: null }
      : await get(mine ? `v1/accounts/${key.address}/bets` : `v1/feeds/${chosen.value}`, { limit, cursor });
    if (items.some(isUnseen)) return;
    redraw(body, [items.map(({ id }) => id), cursor, nextCursor, mine], () => [
      dataTable(['Game', '.Player', '.Time', 'Bet', '.Multiplier', 'Payout', 'Proof'], items.map(betRow), mine ? 'Your bets will appear here.' : 'No such bets yet.'),
      h('div', 'row pager', cursor && turn('Newest', ''), nextCursor && turn('Older', nextCursor)),
    ]);
  });
  chosen.watch(() => {
    cursor = '';
    refresh();
  });
  return panel(title, Object.keys(lists).length > 1 && picker, body);
}

export const gameBets = () => betsPanel('Bets', { mine: 'Mine', latest: 'Everyone’s' }, 8);
