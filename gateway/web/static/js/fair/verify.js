// Recomputes a roll or a hand from its seeds, with none of the gateway's arithmetic.

import { formatAmount, parseAmount } from '../lib/amount.js';
import { get } from '../lib/api.js';
import { fromHex, sha256, toHex, uint } from '../lib/bytes.js';
import { cardNames, dealAgain } from './cards.js';
import { diceRoll, limboResult, Stream, throwDice } from './stream.js';

/** @import { Seeds } from './stream.js' */
/** @typedef {{what: string, computed: string, recorded: string}} Check */
/** @typedef {{checks: Check[], inputs: [string, string][], command: string}} Proof */

/**
 * @param {string} currency
 * @param {number} roundId
 * @param {number[]} dice that the player was shown
 * @returns {Promise<Proof>}
 */
export async function verifyRound(currency, roundId, dice) {
  /** @type {Api.PastRound} */
  const { round } = await get(`v1/table/rounds/${roundId}`, { currency });
  const seed = await sha256('boxman/roll/v1\0', fromHex(round.beacon), `${currency}\0`, uint(8, roundId));
  const thrown = await throwDice(new Stream({ serverSeed: toHex(seed), clientSeed: currency, nonce: roundId }));
  return {
    checks: [
      { what: 'Dice', computed: thrown.join(' and '), recorded: dice.join(' and ') },
      { what: 'Commitment to the roll seed', computed: toHex(await sha256(seed)), recorded: round.rngCommit },
    ],
    inputs: [[`Beacon of block ${round.beaconHeight}`, round.beacon], ['Roll seed', toHex(seed)]],
    command: `boxman verify round ${roundId} --currency ${currency}`,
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
 * @param {Api.BetRecord} record
 * @param {Seeds[]} seeds
 * @returns {Promise<Check[]>}
 */
async function recompute({ dice, limbo, craps, perfectPairs, blackjack }, seeds) {
  const stream = new Stream(seeds[0]);
  /** @type {(what: string, computed: string, recorded: string) => Check} */
  const check = (what, computed, recorded) => ({ what, computed, recorded });
  if (dice) return [check('Roll', hundredths(await diceRoll(stream)), dice.roll.toFixed(2))];
  if (limbo) return [check('Result', hundredths(await limboResult(stream, parseAmount(String(limbo.terms.rtp), 4))), limbo.result.toFixed(2))];
  if (craps) return [check('Dice', (await throwDice(stream)).join(' and '), `${craps.d1} and ${craps.d2}`)];
  if (perfectPairs) return [check('Cards', cardNames([await stream.below(52), await stream.below(52)]), cardNames(perfectPairs.cards))];
  if (!blackjack) throw new Error('This page does not know that game.');
  const { hands, dealer } = await dealAgain(blackjack, seeds);
  return [
    check('Player’s cards', hands.map(cardNames).join(' | '), blackjack.game.hands.map(({ cards }) => cardNames(cards)).join(' | ')),
    check('Dealer’s cards', cardNames(dealer), cardNames(blackjack.game.dealerCards)),
  ];
}

/**
 * @param {Api.Bet} bet one whose seeds are public
 * @param {import('../tab/journal.js').Played} [played] this browser's own note of it, which outranks the gateway's
 * @returns {Promise<Proof>}
 */
export async function verifyBet({ id, currencyId, roll, record }, played) {
  if (roll) return verifyRound(currencyId, roll.roundId, [roll.d1, roll.d2]);
  if (!record) throw new Error('The bet has no record.');
  const seeds = await Promise.all((record.blackjack?.steps ?? [record]).map((step) => seedsOf(record, step)));
  const checks = await recompute(record, seeds);
  if (played && (record.dice || record.limbo)) checks.push({ what: 'What this browser was shown', computed: checks[0].computed, recorded: hundredths(played.value) });
  if (record.tabSeed) {
    const { serverSeed, commitment } = record.tabSeed;
    checks.push({ what: 'Commitment to the server seed', computed: toHex(await sha256(serverSeed)), recorded: played?.commitment ?? commitment });
  }
  /** @type {(name: string, values: (string | number)[]) => [string, string]} */
  const row = (name, values) => [name, [...new Set(values)].join('\n')];
  const inputs = [row('Server seed', seeds.map((s) => s.serverSeed)), row('Client seed', seeds.map((s) => s.clientSeed)), row('Nonce', seeds.map((s) => s.nonce))];
  return { checks, inputs, command: `boxman verify bet ${id}${record.tabSeed ? ` --gateway ${new URL('.', location.href).href.slice(0, -1)}` : ''}` };
}
