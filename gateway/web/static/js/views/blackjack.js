import { actionsFor, faceOf, totalOf } from '../fair/cards.js';
import { get, persist } from '../lib/api.js';
import { sleep } from '../lib/cell.js';
import { enable, h, redraw, setText } from '../lib/dom.js';
import { actOnChain } from '../tab/lifecycle.js';
import { play } from '../tab/play.js';
import { phase, tab, takesMoves } from '../tab/state.js';
import { button, form, stakeField } from '../ui/controls.js';
import { announce, sentenceOf } from '../ui/notice.js';
import { onEvent } from '../wallet/events.js';
import { rules, signedMoney, units } from '../wallet/session.js';
import { autoBet, playAnswered } from './auto.js';
import { stakeLines } from './blackjack-stakes.js';
import { blackjackTable } from './blackjack-table.js';
import { gamePage, openingStake, resultStrip, verdictOf, watchLastBet } from './game.js';

const ACTIONS = { HIT: 'Hit', STAND: 'Stand', DOUBLE_DOWN: 'Double', SPLIT: 'Split', BUY_INSURANCE: 'Insure', REJECT_INSURANCE: 'No insurance' };

// A split with both hands doubled.
const MOST_STAKES = 4n;
// Auto-bet leaves the cards in sight this long.
const LOOK_MS = 500;
// About a minute's worth.
const ADVICE_TRIES = 32;

/** @param {number[]} cards */
const spoken = (cards) => `${cards.map((card) => faceOf(card).rank).join(', ')}, total ${totalOf(cards)}`;

/** @param {Api.Blackjack} game */
const describe = ({ hands, dealerCards, insurance }) =>
  `You have ${hands.map(({ cards }) => spoken(cards)).join(', and ')}. Dealer has ${spoken(dealerCards)}.${insurance === 'OFFERED' ? ' Insurance?' : ''}`;

/** @param {Api.Blackjack} game */
async function basicStrategy({ hands, dealerCards, insurance }) {
  if (insurance === 'OFFERED') return 'REJECT_INSURANCE';
  const cards = hands.find(({ finished }) => !finished)?.cards ?? [];
  return (await persist(() => get('v1/blackjack/advice', { cards: cards.join(), dealer: dealerCards[0], split: hands.length > 1 }), ADVICE_TRIES)).action;
}

/** @type {(stake: bigint, sideStake: bigint) => import('./auto.js').Plan} */
const handByTheBook = (stake, sideStake) => ({
  risk: MOST_STAKES * stake + sideStake,
  async playOnce() {
    let result = await playAnswered({ kind: 'deal', stake, sideStake });
    const sideProfit = result.value - sideStake;
    try {
      while (result.hand && actionsFor(result.hand).length > 0) {
        const [action] = await Promise.all([basicStrategy(result.hand), sleep(LOOK_MS)]);
        result = await playAnswered({ kind: 'act', action });
      }
    } catch (error) {
      throw new Error(`${sentenceOf(error)} The last hand is unfinished, and not in this total.`, { cause: error });
    }
    const staked = tab.value.journal?.hand?.staked ?? stake;
    await sleep(LOOK_MS);
    return result.payout - staked + sideProfit;
  },
});

function controls() {
  const [stake, side] = [stakeField('Bet amount', openingStake('BLACKJACK')), stakeField('Perfect Pairs side bet', '0')];
  const { sameSuit, sameColour, mixedPair } = rules.blackjack;
  const deal = button('Deal', 'primary large', () => play({ kind: 'deal', stake: stake.read(), sideStake: side.read() }));
  const buttons = Object.entries(ACTIONS).map(([action, label]) => ({
    action, element: button(label, `large ${action.toLowerCase()}`, () => (phase() === 'finishing' ? actOnChain(action) : play({ kind: 'act', action }))),
  }));
  /** @param {string[]} allowed */
  const offer = (allowed) => {
    const focused = buttons.find(({ element }) => element === document.activeElement);
    const insuring = allowed.includes('REJECT_INSURANCE');
    enable(deal, allowed.length === 0 && takesMoves());
    for (const { action, element } of buttons) {
      element.hidden = action.endsWith('INSURANCE') !== insuring;
      enable(element, allowed.includes(action) && (takesMoves() || phase() === 'finishing'));
    }
    // The focus never moves to a button that plays, where a second Enter would spend money.
    if (focused?.element.hidden) actions.focus();
  };
  const actions = h('div', { class: 'actions', role: 'group', 'aria-label': 'Actions', tabindex: -1 }, ...buttons.map(({ element }) => element));
  const pairs = h('p', 'hint', `A pair pays ${mixedPair}:1, of one colour ${sameColour}:1, of one suit ${sameSuit}:1.`);
  const auto = autoBet([actions, deal], () => handByTheBook(stake.read(), side.read()), 'Hands are played by basic strategy.');
  return { offer, element: form('stack blackjack-controls', auto.mode, stake.element, side.element, pairs, auto.settings, actions, deal, auto.toggle) };
}

export function blackjackView() {
  const [table, { offer, element }, note] = [blackjackTable(), controls(), h('p', 'note')];
  const stakes = h('div', 'stakes');
  let [described, verdict] = ['', ''];
  /** @type {{game: Api.Blackjack, verdict: string} | undefined} a hand that ended on chain, after its tab had gone */
  let endedOnChain;

  const draw = () => {
    const { chain, journal } = tab.value;
    const game = chain?.hand ? chain.hand.game ?? undefined : journal?.hand?.game ?? endedOnChain?.game;
    const allowed = game && !chain?.hand?.drawing ? actionsFor(game) : [];
    const lines = game ? stakeLines(game, journal?.hand) : [];
    redraw(stakes, lines, () => lines.map((text) => h('span', '', text)));
    table.show(game);
    offer(allowed);
    const prompt = chain?.hand?.drawing ? 'Waiting for the beacon…' : game?.insurance === 'OFFERED' ? 'Insurance?' : 'Your move.';
    const idle = chain?.hand ? 'Your open hand is of another game.' : 'Place a bet and deal.';
    setText(note, !game ? idle : game.hands.some(({ finished }) => !finished) ? prompt : game === endedOnChain?.game ? endedOnChain.verdict : verdict);
    if (game && describe(game) !== described) announce((described = describe(game)));
  };
  tab.watch(draw);
  watchLastBet('blackjack', (bet, isNew) => {
    verdict = verdictOf(bet);
    draw();
    if (isNew) announce(verdict);
  });
  onEvent(['BetSettled'], (/** @type {Api.BetRecord} */ { blackjack, tabSeed, beaconHeight, stake, payout }) => {
    if (!blackjack || !tabSeed || !beaconHeight) return;
    endedOnChain = { game: blackjack.game, verdict: verdictOf({ stake: units(stake), payout: units(payout) }).replace(/\.$/, ' on the hand.') };
    announce(endedOnChain.verdict);
    draw();
  });

  const strip = resultStrip('blackjack', ({ stake, payout }) => signedMoney(payout - stake).split(' ')[0]);
  return gamePage(['blackjack', 'perfect_pairs'], element, h('div', 'board baize', strip, table.element, stakes, note));
}
