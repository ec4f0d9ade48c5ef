// What rides on a hand of blackjack.

import { money, signedMoney, units } from '../wallet/session.js';

/** @import { Journal } from '../tab/journal.js' */

/** @param {Api.Blackjack} game */
const isInsured = ({ insurance }) => insurance.startsWith('BOUGHT');

/** @param {Api.Blackjack} game how many opening stakes a split and doubles have made of it */
const stakesOn = ({ hands }) => BigInt(hands.length + hands.filter(({ doubled }) => doubled).length);

/**
 * The chain's record of a hand has its opening stake. A journal has the sum of all stakes, insurance of half of one among them.
 * @type {(game: Api.Blackjack, kept: Journal['hand'] | undefined) => bigint}
 */
function openingStakeOf(game, kept) {
  if (game.stake) return units(game.stake);
  const staked = kept?.staked ?? 0n;
  return isInsured(game) ? (2n * staked + 1n) / (2n * stakesOn(game) + 1n) : staked / stakesOn(game);
}

/**
 * Each bet of the hand, with how it went once that is known.
 * @type {(game: Api.Blackjack, kept: Journal['hand'] | undefined) => string[]}
 */
export function stakeLines(game, kept) {
  const stake = openingStakeOf(game, kept);
  const lines = [`Bet ${money(stake * stakesOn(game))}`];
  if (game.insurance === 'OFFERED') lines.push(`Insurance costs ${money(stake / 2n)}`);
  if (isInsured(game)) lines.push(`Insurance ${money(stake / 2n)}: ${game.insurance === 'BOUGHT_PAYS_OUT' ? 'won' : 'lost'}`);
  if (kept?.sideStake) lines.push(`Pairs ${money(kept.sideStake)}: ${kept.sidePayout > 0n ? `won, ${signedMoney(kept.sidePayout - kept.sideStake)}` : 'lost'}`);
  return lines;
}
