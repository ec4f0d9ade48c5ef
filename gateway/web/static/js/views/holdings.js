// The player's money that the wallet's tiles leave out.

import { nameOf } from '../craps/spots.js';
import { formatAmount, parseAmount, pretty } from '../lib/amount.js';
import { get } from '../lib/api.js';
import { h, redraw } from '../lib/dom.js';
import { gameIn, gameName } from '../lib/games.js';
import { dataTable, keepFresh, panel } from '../ui/controls.js';
import { seat } from '../wallet/account.js';
import { currency, key, status } from '../wallet/session.js';

const REFRESH_MS = 4000;

/** @typedef {{what: string, note?: string, amount: string}} Holding */

/**
 * @param {Api.Currency} money
 * @param {Api.Account} account
 * @returns {Holding[]}
 */
function onChain({ code, decimals }, { wallets, hand, otherHands = [] }) {
  const wallet = wallets.find((each) => each.currency === code);
  if (!wallet) return [];
  /** @type {(amounts: string[]) => string} */
  const sum = (amounts) => formatAmount(amounts.reduce((total, text) => total + parseAmount(text, decimals), 0n), decimals);
  /** @type {(what: string, positions?: Api.Position[]) => Holding} */
  const standing = (what, positions = []) => ({ what, note: positions.map(nameOf).join(', '), amount: sum(positions.map(({ stake }) => stake)) });
  /** @type {(what: string, amount: string, left: string) => Holding} */
  const held = (what, amount, left) => ({ what, amount, note: `Part of your money that cannot leave until ${pretty(left)} more is wagered outside tabs` });
  const holds = wallet.holds?.map(({ reference, amount, stakes, turnoverLeft }) =>
    held(reference ? `Held credit “${reference}”` : 'Held credit', sum([amount, ...stakes.map((stake) => stake.amount)]), turnoverLeft));
  return [
    ...(code === currency.code ? [] : [{ what: 'Balance', amount: wallet.balance }, { what: 'In the vault', amount: wallet.vault }, standing('On the table', wallet.seat?.positions)]),
    standing('Private craps', wallet.craps?.positions),
    ...(hand?.currency === code ? [{ what: 'Blackjack on chain', note: 'The first stake of an open hand', amount: hand.game.stake ?? '0' }] : []),
    ...otherHands.filter((open) => open.currency === code)
      .map(({ state, stake }) => ({ what: `${gameName(gameIn(state))} on chain`, note: 'The stake of an open hand, which this page cannot play', amount: stake })),
    ...(wallet.tickets ?? []).map(({ terms, roundId, stake }) => ({ what: `${gameName(gameIn(terms))} table`, note: `Your stake in round ${roundId}`, amount: stake })),
    ...(holds ?? [held('Held credit', wallet.held, wallet.turnoverLeft)]),
  ].filter(({ amount }) => amount !== '0');
}

/**
 * @param {Api.Currency} money
 * @returns {Promise<Holding[]>}
 */
async function inTab({ code }) {
  /** @type {Api.TabAnswer} */
  const { tab, live } = await get(`v1/tabs/${key.address}`, { currency: code });
  if (!tab) return [];
  const asOf = live || tab.status === 'FINISHING' ? '' : 'As the chain last settled it. ';
  return [{ what: `Tab ${tab.terms.id}`, note: `${asOf}Switch to ${code} to play or close it`, amount: live?.balance ?? tab.terms.balance }];
}

export function holdingsPanel() {
  const body = h('div');
  const element = panel('Held, staked and in other currencies', null, body);
  // The panel hides while it is empty, so its wrapper is what stays in sight.
  const wrapper = h('div', 'holdings', element);
  element.hidden = true;
  const refresh = keepFresh(wrapper, REFRESH_MS, async () => {
    if (!seat.value?.hasAccount) return;
    /** @type {{account: Api.Account}} */
    const { account } = await get(`v1/accounts/${key.address}`);
    const lists = await Promise.all(status.chain.currencies.map(async (money) => {
      const tabs = money.code !== currency.code && account.tabsOpened > 0 ? await inTab(money) : [];
      return [...onChain(money, account), ...tabs].map((holding) => ({ ...holding, code: money.code }));
    }));
    element.hidden = lists.flat().length === 0;
    redraw(body, lists, () => [dataTable(['What', 'Amount'], lists.flat().map(({ what, note, amount, code }) => [
      h('span', 'dated', what, note && h('small', '', note)), `${pretty(amount)} ${code}`,
    ]), '')]);
  });
  seat.watch(refresh);
  return wrapper;
}
