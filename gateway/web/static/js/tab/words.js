// A tab's moves and refusals in words. A result has only a refusal's number, so the figures come from the tab's terms.

import { gameIn, gameName } from '../lib/games.js';
import { barOnBets } from '../wallet/account.js';
import { money, rules, units } from '../wallet/session.js';
import { tab } from './state.js';

/** @import { Leg } from './journal.js' */
/** @import { Move } from './wire.js' */

const GAMES = { dice: 'DICE', limbo: 'LIMBO', deal: 'BLACKJACK' };

/** @type {Record<string, string>} */
const STOPS = {
  CASINO_PAUSED: 'The casino is paused',
  USER_SELF_EXCLUDED: 'You are self-excluded',
  HOUSE_BEHIND: 'The house has stopped play while its operator checks its records',
};

/** Why the tab takes no new bet, by the chain's word or the house's, if that is so. */
export function whyStopped() {
  const { stopped } = tab.value;
  return barOnBets() ?? (stopped && (STOPS[stopped] ?? `The house has stopped play (${stopped})`));
}

/** What to tell a player whose tab closed on a hand that this page cannot play, if it did. */
export function otherOpenHand({ chain } = tab.value) {
  if (!chain?.hand?.state) return '';
  const game = gameIn(chain.hand.state);
  return `Your tab closed on an open hand of ${gameName(game).toLowerCase()}, which this page cannot play. `
    + `Finish it with “boxman play ${game} --tab”, or wait for the chain to end it. Then the tab pays out.`;
}

/** @param {Move} move */
export function nameOfMove(move) {
  if (move.kind === 'deal') return `blackjack bet of ${money(move.stake + move.sideStake)}`;
  if ('stake' in move) return `${move.kind} bet of ${money(move.stake)}`;
  return { act: 'blackjack move', close: 'close', rotate: 'rotation' }[move.kind];
}

/** @type {(reason: string, move: Move, leg: Leg) => string} */
function figuresOf(reason, move, { terms, balance }) {
  if (reason === 'INSUFFICIENT_FUNDS') return `your tab holds ${money(balance)}`;
  if (!('stake' in move)) return '';
  /** @param {'minBet' | 'maxBet' | 'maxProfit'} name */
  const limit = (name) => {
    const [main, side] = [GAMES[move.kind], 'PERFECT_PAIRS'].map((game) => terms.settings.limits.find((each) => each.game === game)?.[name]);
    const ofSide = move.kind === 'deal' && move.sideStake > 0n && side ? `, and ${money(units(side))} for Perfect Pairs` : '';
    return main ? `it is ${money(units(main))}${ofSide}` : '';
  };
  switch (reason) {
    case 'BELOW_MIN_BET': return limit('minBet');
    case 'ABOVE_MAX_BET': return limit('maxBet');
    case 'ABOVE_MAX_PROFIT': return limit('maxProfit');
    case 'HOUSE_STAKE_TOO_SMALL': return `it has at most ${money(units(terms.balance) + units(terms.houseStake) - balance)} left in this tab`;
    default: return '';
  }
}

/** @type {(number: number, move: Move, leg: Leg) => string} */
export function refusalOf(number, move, leg) {
  const { reason = '', message = 'The move was refused' } = rules.refusals.find((each) => each.number === number) ?? {};
  return `${[message, figuresOf(reason, move, leg)].filter(Boolean).join(': ')}.`;
}
