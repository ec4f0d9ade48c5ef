// What the player must know in any view: a lost connection, a bar on betting, a tab in trouble.

import { online } from '../lib/api.js';
import { download, h, redraw } from '../lib/dom.js';
import { claimTab, takeClaim } from '../tab/lifecycle.js';
import { phase, tab } from '../tab/state.js';
import { onEvent, seat } from '../wallet/account.js';
import { money, status, units } from '../wallet/session.js';
import { button } from './controls.js';
import { toast } from './notice.js';

/** @param {number} blocks */
function span(blocks) {
  const minutes = Math.ceil((Math.max(blocks, 1) * status.chain.msPerView) / 60_000);
  return minutes > 120 ? `${Math.floor(minutes / 60)} hours` : `${minutes} min`;
}

/** @returns {[text: string, claimable: boolean] | null} */
function tabTrouble() {
  const { chain, journal, height, refusal } = tab.value;
  const left = span((chain?.deadlineHeight ?? 0) - height);
  switch (phase()) {
    case 'silent':
      return [`${refusal ? `The house refuses your last move: ${refusal}.` : 'The house has gone silent.'} This page keeps trying, or you can close the tab on chain without it.`, true];
    case 'cheated':
      return [`The house broke the protocol: ${journal?.fault}. Claim your tab on chain.`, true];
    case 'announced':
      return [`The house is closing your tab. Claim it within ${left}, or you may be paid less than your balance.${journal ? '' : ' Do so where you opened it: this browser has none of its receipts.'}`, true];
    case 'claimed':
      return [`Your claim is on chain. The house has ${left} to answer, or it forfeits its whole stake to you.`, false];
    case 'finishing':
      return ['Your tab closed on an open hand. Finish it under Blackjack, and the tab pays out.', false];
    default:
      return null;
  }
}

const claimButtons = () => h('span', 'row',
  button('Claim on chain', 'primary small', claimTab),
  button('Save claim', 'small', async () => download('boxman-claim.json', await takeClaim())));

export function alerts() {
  const element = h('div', { role: 'alert' });
  const draw = () => {
    const [trouble, barred] = [tabTrouble(), seat.value?.barred];
    redraw(element, [online.value, trouble, barred], () => [
      !online.value && h('p', 'alert', 'Reconnecting to the gateway…'),
      barred && h('p', 'alert', `${barred}. No new bets are taken.`),
      trouble && h('p', 'alert urgent', h('span', '', trouble[0]), trouble[1] && claimButtons()),
    ]);
  };
  for (const cell of [online, seat, tab]) cell.watch(draw);
  onEvent(['TabClosed'], ({ payout, forfeited }) => toast(`${forfeited ? 'The house forfeited' : 'Tab closed'}: ${money(units(payout))} is back in your balance.`));
  return element;
}
