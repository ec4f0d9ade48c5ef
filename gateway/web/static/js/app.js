import { crapsView } from './craps/view.js';
import { byId, h } from './lib/dom.js';
import { ignoreHeldEnter } from './lib/presses.js';
import { followEnding } from './tab/ending.js';
import { followTab } from './tab/play.js';
import { alerts } from './ui/alerts.js';
import { welcome } from './ui/faucet.js';
import { icon } from './ui/icons.js';
import { purse } from './ui/purse.js';
import { blackjackView } from './views/blackjack.js';
import { diceView } from './views/dice.js';
import { houseView } from './views/house.js';
import { limboView } from './views/limbo.js';
import { liveView } from './views/live.js';
import { walletView } from './views/wallet.js';
import { followAccount } from './wallet/account.js';
import { followEvents } from './wallet/events.js';
import { status } from './wallet/session.js';

const VIEWS = { craps: crapsView, dice: diceView, limbo: limboView, blackjack: blackjackView, live: liveView, house: houseView, wallet: walletView };

/** @type {Map<string, HTMLElement>} views that have been opened; each keeps its state while another is shown */
const opened = new Map();

/** @param {string} name */
const titleOf = (name) => name[0].toUpperCase() + name.slice(1);

function show() {
  const [name, build] = Object.entries(VIEWS).find(([view]) => `#${view}` === location.hash) ?? ['craps', crapsView];
  const view = opened.get(name) ?? h('div', `view ${name}-view`, h('h1', 'unseen', titleOf(name)), build());
  opened.set(name, view);
  byId('main').replaceChildren(view);
  document.title = `${titleOf(name)} · Boxman`;
  for (const link of byId('nav').children) link.setAttribute('aria-current', link.getAttribute('href') === `#${name}` ? 'page' : 'false');
  dispatchEvent(new Event('viewchange'));
}

export function start() {
  ignoreHeldEnter();
  byId('nav').append(...Object.keys(VIEWS).map((name) => h('a', { href: `#${name}` }, icon(name), titleOf(name))));
  byId('purse').append(purse());
  byId('alerts').append(alerts());
  byId('footer').append(`Chain ${status.chainId} · Your key stays in this browser · `, h('a', { href: 'openapi.json' }, 'API'));
  addEventListener('hashchange', () => {
    show();
    byId('main').focus({ preventScroll: true });
    scrollTo(0, 0);
  });
  show();
  followAccount();
  followTab();
  followEnding();
  followEvents();
  welcome();
}
