// Recomputes what a craps roll paid, and words it as checks.

import { nameOf } from '../craps/spots.js';
import { formatAmount, parseAmount, pretty } from '../lib/amount.js';
import { status } from '../wallet/session.js';
import { settle } from './craps.js';

/** @import { Check } from './verify.js' */

/**
 * @param {Api.Bet} bet at the global table or in a private game
 * @param {Api.SeatFound} seat as the roll found it
 * @param {import('./craps.js').Roll} roll as this browser has worked it out
 * @returns {Check[]}
 */
export function payoutChecks(bet, { positions, armed }, roll) {
  const { decimals } = status.chain.currencies.find(({ code }) => code === bet.currencyId) ?? {};
  if (decimals === undefined) throw new Error(`Load the page again to verify a bet in ${bet.currencyId}.`);
  /** @type {(text: string) => bigint} */
  const units = (text) => parseAmount(text, decimals);
  /** @type {(amount: bigint) => string} */
  const text = (amount) => pretty(formatAmount(amount, decimals), decimals);
  /** @type {(results: import('./craps.js').Result[]) => string} */
  const inWords = (results) => results.map((result) => {
    const verb = { WIN: 'wins', PUSH: 'pushes', LOSS: 'loses', MOVED: 'moves' }[result.outcome] ?? result.outcome;
    return `${text(result.stake)} on ${nameOf(result)} ${verb}${result.payout ? ` and pays ${text(result.payout)}` : ''}`;
  }).join('\n') || 'Nothing was decided';
  /** @type {(stake: bigint, payout: bigint) => string} */
  const total = (stake, payout) => `${text(payout)} ${bet.currencyId} on ${text(stake)}`;

  const computed = settle(positions.map((position) => ({ ...position, stake: units(position.stake) })), roll, armed.map(({ kind, value }) => ({ kind, value: units(value) })));
  const recorded = (bet.roll ?? bet.record?.craps)?.results.map((result) => ({ ...result, stake: units(result.stake), payout: units(result.payout) })) ?? [];
  return [
    { what: 'Payout', computed: total(computed.stake, computed.payout), recorded: total(units(bet.amount), units(bet.payout)) },
    { what: 'Each bet', computed: inWords(computed.results), recorded: inWords(recorded), isList: true },
  ];
}

/** @type {(seat: Api.SeatFound) => [string, string]} */
export const standingInput = ({ positions, armed }) => ['The bets that stood, by the gateway’s record', [
  ...positions.map((position) => `${pretty(position.stake)} on ${nameOf(position)}`), ...armed.map(({ kind, value }) => `A ${kind.toLowerCase()} of up to ${pretty(value)}`),
].join('\n') || 'None'];
