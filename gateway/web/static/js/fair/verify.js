// Recomputes a roll or a hand from its seeds, with none of the gateway's arithmetic.

import { formatAmount, parseAmount } from '../lib/amount.js';
import { get } from '../lib/api.js';
import { fromHex, sha256, toHex, uint } from '../lib/bytes.js';
import { cardNames, dealAgain } from './cards.js';
import { diceRoll, limboResult, Stream, throwDice } from './stream.js';
import { payoutChecks, standingInput } from './table.js';

/** @import { Shown } from '../tab/memory.js' */
/** @import { Seeds } from './stream.js' */
/** @typedef {{what: string, computed: string, recorded: string, isList?: boolean}} Check */
/** @typedef {{checks: Check[], inputs: [string, string][], command: string}} Proof */

/**
 * @param {string} currency
 * @param {number} roundId
 * @param {number[]} dice that the player was shown
 * @param {Api.Bet} [bet] of one player in that round
 * @returns {Promise<Proof>}
 */
export async function verifyRound(currency, roundId, dice, bet) {
  /** @type {Api.PastRound} */
  const { round, pointBefore } = await get(`v1/table/rounds/${roundId}`, { currency });
  const seed = await sha256('boxman/roll/v1\0', fromHex(round.beacon), `${currency}\0`, uint(8, roundId));
  const thrown = await throwDice(new Stream({ serverSeed: toHex(seed), clientSeed: currency, nonce: roundId }));
  const { seat } = bet ? await get('fairness/seat', { betId: bet.id }) : { seat: null };
  return {
    checks: [
      { what: 'Dice', computed: thrown.join(' and '), recorded: dice.join(' and ') },
      ...(bet ? payoutChecks(bet, seat, { point: pointBefore, d1: thrown[0], d2: thrown[1] }) : []),
      { what: 'Commitment to the roll seed', computed: toHex(await sha256(seed)), recorded: round.rngCommit },
    ],
    inputs: [...(bet ? [standingInput(seat)] : []), [`Beacon of block ${round.beaconHeight}`, round.beacon], ['Roll seed', toHex(seed)]],
    command: bet ? `boxman verify bet ${bet.id}` : `boxman verify round ${roundId} --currency ${currency}`,
  };
}

/**
 * @param {Api.BetRecord} record
 * @param {{beaconHeight: number, clientSeed: string}} step
 * @returns {Promise<Seeds>}
 */
async function seedsOf(record, { beaconHeight, clientSeed }) {
  if (record.tabSeed && beaconHeight === 0) return { serverSeed: record.tabSeed.serverSeed, clientSeed, nonce: record.tabSeed.nonce };
  const { signature } = await get(`drand/public/${beaconHeight}`);
  return { serverSeed: toHex(await sha256(fromHex(signature))), clientSeed: `${record.player}/${record.clientSeed}`, nonce: record.nonce };
}

/** @param {bigint} value */
const hundredths = (value) => Number(formatAmount(value, 2)).toFixed(2);

/**
 * @param {Api.Bet} bet
 * @param {Api.BetRecord} record
 * @param {Seeds[]} seeds
 * @returns {Promise<Check[]>}
 */
async function recompute(bet, { dice, limbo, craps, perfectPairs, blackjack }, seeds) {
  const stream = new Stream(seeds[0]);
  /** @type {(what: string, computed: string, recorded: string) => Check} */
  const check = (what, computed, recorded) => ({ what, computed, recorded });
  if (dice) return [check('Roll', hundredths(await diceRoll(stream)), dice.roll.toFixed(2))];
  if (limbo) return [check('Result', hundredths(await limboResult(stream, parseAmount(String(limbo.terms.rtp), 4))), limbo.result.toFixed(2))];
  if (craps) {
    const [d1, d2] = await throwDice(stream);
    return [check('Dice', `${d1} and ${d2}`, `${craps.d1} and ${craps.d2}`), ...payoutChecks(bet, { positions: craps.positionsBefore, armed: [] }, { point: craps.pointBefore, d1, d2 })];
  }
  if (perfectPairs) return [check('Cards', cardNames([await stream.below(52), await stream.below(52)]), cardNames(perfectPairs.cards))];
  if (!blackjack) throw new Error('This page does not know that game.');
  const { hands, dealer } = await dealAgain(blackjack, seeds);
  return [
    check('Player’s cards', hands.map(cardNames).join(' | '), blackjack.game.hands.map(({ cards }) => cardNames(cards)).join(' | ')),
    check('Dealer’s cards', cardNames(dealer), cardNames(blackjack.game.dealerCards)),
  ];
}

/** @type {(hands: number[][], dealer: number[]) => string} */
const tableText = (hands, dealer) => `${hands.map(cardNames).join(' | ')} against ${cardNames(dealer)}`;

/** @param {Api.Blackjack} game */
const shownText = ({ hands, dealerCards }) => tableText(hands.map(({ cards }) => cards), dealerCards);

/**
 * Holds a recomputed bet to what this browser showed its player.
 * @param {Api.Bet} bet
 * @param {Api.BetRecord} record
 * @param {Seeds[]} seeds
 * @param {string} outcome the first thing that was recomputed
 * @param {Shown} shown
 * @returns {Promise<Check[]>}
 */
async function shownChecks(bet, { blackjack }, seeds, outcome, { played, openHand, decimals }) {
  // The table after each step. A hand that was finished on chain was last shown at one of them.
  const tables = await Promise.all((blackjack?.steps ?? []).map(async (_, i, steps) => {
    const { hands, dealer } = await dealAgain({ game: /** @type {Api.Blackjack} */ (blackjack?.game), steps: steps.slice(0, i + 1) }, seeds);
    return tableText(hands, dealer);
  }));
  const [what, last] = ['What this browser was shown', tables.at(-1) ?? outcome];
  if (!played) return openHand ? [{ what, computed: tables.find((table) => table === shownText(openHand)) ?? last, recorded: shownText(openHand) }] : [];
  const cards = played.hand && (played.game === 'blackjack' ? shownText(played.hand) : cardNames(played.hand.hands[0].cards));
  const recorded = ['dice', 'limbo'].includes(played.game) ? hundredths(played.value) : cards;
  return [
    ...(recorded ? [{ what, computed: last, recorded }] : []),
    {
      what: 'The payout that it was shown', computed: `${bet.payout} on ${bet.amount}`,
      recorded: `${formatAmount(played.payout, decimals)} on ${formatAmount(played.stake, decimals)}`,
    },
  ];
}

/** @param {Api.Bet} bet */
export const verifyCommand = ({ id, record }) => `boxman verify bet ${id}${record?.tabSeed ? ` --gateway ${new URL('.', location.href).href.slice(0, -1)}` : ''}`;

/**
 * @param {Api.Bet} bet one whose seeds are public
 * @param {Shown | null} shown this browser's own note of it, which outranks the gateway's
 * @returns {Promise<Proof>}
 */
export async function verifyBet(bet, shown) {
  const { currencyId, roll, record } = bet;
  if (roll && !shown) return verifyRound(currencyId, roll.roundId, [roll.d1, roll.d2], bet);
  if (!record) throw new Error('The bet has no record.');
  const seeds = await Promise.all((record.blackjack?.steps ?? [record]).map((step) => seedsOf(record, step)));
  const checks = await recompute(bet, record, seeds);
  if (shown) checks.push(...(await shownChecks(bet, record, seeds, checks[0].computed, shown)));
  if (record.tabSeed || shown) {
    const { serverSeed = '', commitment = '' } = record.tabSeed ?? {};
    checks.push({ what: 'Commitment to the server seed', computed: toHex(await sha256(serverSeed)), recorded: shown?.commitment ?? commitment });
  }
  /** @type {(name: string, values: (string | number)[]) => [string, string]} */
  const row = (name, values) => [name, [...new Set(values)].join('\n')];
  const inputs = [row('Server seed', seeds.map((s) => s.serverSeed)), row('Client seed', seeds.map((s) => s.clientSeed)), row('Nonce', seeds.map((s) => s.nonce))];
  return { checks, inputs, command: verifyCommand(bet) };
}
