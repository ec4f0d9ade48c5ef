// What the player must know in any view: a lost connection, a bar on betting, a tab in trouble.

import { online } from '../lib/api.js';
import { h, redraw } from '../lib/dom.js';
import { dismissEnding, ending } from '../tab/ending.js';
import { tab, tabFailure } from '../tab/state.js';
import { whyStopped } from '../tab/words.js';
import { seat, seatFailure } from '../wallet/account.js';
import { onEvent } from '../wallet/events.js';
import { money, units } from '../wallet/session.js';
import { button } from './controls.js';
import { faucetButton, welcomeFailure } from './faucet.js';
import { sentenceOf, toast } from './notice.js';
import { claimButtons, tabTrouble } from './tab-alert.js';

function unreadable() {
  if (!online.value) return 'Reconnecting to the gateway…';
  const [what, why, known] = seatFailure.value ? ['account', seatFailure.value, seat.value] : ['tab', tabFailure.value, tab.value.height];
  return why && `Your ${what} cannot be read. ${sentenceOf(why)}${known ? ' The figures shown may be out of date.' : ''} This page keeps trying.`;
}

const stop = () => whyStopped() && `${whyStopped()}. No new bets are taken.${tab.value.chain ? ' You can finish a hand and close your tab.' : ''}`;

/**
 * One line, which is redrawn by itself so that another's change neither repeats it aloud nor resets its buttons.
 * @template T
 * @param {() => T} read gives something false while there is nothing to say
 * @param {(state: NonNullable<T>) => HTMLElement} draw
 */
function line(read, draw) {
  const element = h('div');
  for (const cell of [online, seat, seatFailure, tab, tabFailure, ending, welcomeFailure]) {
    cell.watch(() => {
      const state = read();
      redraw(element, state, () => [state ? draw(state) : null]);
    });
  }
  return element;
}

export function alerts() {
  const element = h('div', { role: 'alert' },
    line(unreadable, (text) => h('p', 'alert', text)),
    line(() => !seat.value?.hasAccount && welcomeFailure.value, (why) => h('p', 'alert', h('span', '', `You have no chips yet. ${sentenceOf(why)}`), faucetButton('small'))),
    line(stop, (text) => h('p', 'alert', text)),
    line(tabTrouble, ({ text, urgent, claimable }) => h('p', urgent ? 'alert urgent' : 'alert', h('span', '', text), claimable && claimButtons())),
    line(() => ending.value, (text) => h('p', 'alert settled', h('span', '', text), button('Dismiss', 'small', dismissEnding))));
  // What else sticks to the top of the window goes below the alerts.
  new ResizeObserver(() => document.documentElement.style.setProperty('--alerts', `${element.offsetHeight}px`)).observe(element);
  onEvent(['TabClosed'], ({ payout, forfeited }) => toast(`${forfeited ? 'The house forfeited' : 'Tab closed'}: ${money(units(payout))} is back in your balance.`));
  return element;
}
