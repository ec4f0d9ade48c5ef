// Cards, and the order in which a blackjack hand draws them. What a hand pays is the chain's business.

/** @import { Seeds } from './stream.js' */
import { Stream } from './stream.js';

const RANKS = ['2', '3', '4', '5', '6', '7', '8', '9', '10', 'J', 'Q', 'K', 'A'];
const SUITS = ['♦', '♥', '♠', '♣'];
const SUIT_NAMES = ['diamonds', 'hearts', 'spades', 'clubs'];
const ACE = 11;

/** @param {number} card */
export const faceOf = (card) => ({ rank: RANKS[card >> 2], suit: SUITS[card % 4], suitName: SUIT_NAMES[card % 4], red: card % 4 < 2 });

/** @param {number[]} cards */
export const cardNames = (cards) => cards.map(faceOf).map(({ rank, suit }) => rank + suit).join(' ');

/** @param {number} card */
const points = (card) => (card >> 2 === 12 ? ACE : Math.min((card >> 2) + 2, 10));

/** @param {number[]} cards */
export function totalOf(cards) {
  let total = cards.reduce((sum, card) => sum + points(card), 0);
  for (let aces = cards.filter((card) => points(card) === ACE).length; total > 21 && aces > 0; aces--) total -= 10;
  return total;
}

/**
 * The actions worth offering. The engine judges the one that is chosen.
 * @param {Api.Blackjack} game
 */
export function actionsFor({ hands, insurance }) {
  const cards = hands.find((hand) => !hand.finished)?.cards;
  if (!cards) return [];
  if (insurance === 'OFFERED') return ['BUY_INSURANCE', 'REJECT_INSURANCE'];
  if (cards.length > 2) return ['HIT', 'STAND'];
  return ['HIT', 'STAND', 'DOUBLE_DOWN', ...(hands.length === 1 && points(cards[0]) === points(cards[1]) ? ['SPLIT'] : [])];
}

/** @typedef {{cards: number[], done: boolean}} Hand */

class Deal {
  /** @type {Hand[]} */
  hands = [];
  /** @type {number[]} */
  dealer = [];

  /** @param {Stream} stream */
  constructor(stream) {
    this.stream = stream;
  }

  draw = () => this.stream.below(52);
  active = () => this.hands.find((hand) => !hand.done);

  /** @param {Hand} hand */
  async take(hand) {
    hand.cards.push(await this.draw());
    hand.done ||= totalOf(hand.cards) >= 21;
  }

  async start() {
    this.hands = [{ cards: [await this.draw()], done: false }];
    await this.take(this.hands[0]);
    this.dealer = [await this.draw()];
  }

  /** @param {string} action */
  async act(action) {
    const hand = this.active();
    if (!hand) throw new Error('The record has an action after the hand was over.');
    if (action.endsWith('INSURANCE')) return this.peek(hand);
    if (action === 'SPLIT') {
      this.hands = hand.cards.map((card) => ({ cards: [card], done: points(card) === ACE }));
      for (const half of this.hands) await this.take(half);
    } else {
      hand.done = action !== 'HIT';
      if (action !== 'STAND') await this.take(hand);
    }
    if (!this.active() && this.hands.some(({ cards }) => totalOf(cards) <= 21)) await this.playDealer();
  }

  /** @param {Hand} hand */
  async peek(hand) {
    const card = await this.draw();
    hand.done = points(card) === 10;
    if (hand.done) this.dealer.push(card);
  }

  async playDealer() {
    if (points(this.dealer[0]) === ACE) {
      // The peek has ruled out the sixteen cards that are worth ten.
      const card = await this.stream.below(36);
      this.dealer.push(card < 32 ? card : card + 16);
    }
    while (totalOf(this.dealer) < 17) this.dealer.push(await this.draw());
  }

  /**
   * The chain played out an idle hand. Its choices are read from the record; the cards are drawn here.
   * @param {Api.Blackjack} record
   * @param {boolean} peeked
   */
  async timeOut(record, peeked) {
    if (!peeked && points(this.dealer[0]) === ACE) await this.act('REJECT_INSURANCE');
    for (let hand = this.active(); hand; hand = this.active()) {
      await this.act(hand.cards.length < (record.hands[this.hands.indexOf(hand)]?.cards.length ?? 0) ? 'HIT' : 'STAND');
    }
  }
}

/**
 * Deals a recorded hand again.
 * @param {{game: Api.Blackjack, steps: {kind: string, action: string}[]}} record
 * @param {Seeds[]} seeds of each step
 */
export async function dealAgain({ game, steps }, seeds) {
  const deal = new Deal(new Stream(seeds[0]));
  for (const [i, { kind, action }] of steps.entries()) {
    deal.stream.seeds = seeds[i];
    if (kind === 'DEAL') await deal.start();
    else if (kind === 'TIMEOUT') await deal.timeOut(game, i > 1);
    else await deal.act(action);
  }
  return { hands: deal.hands.map(({ cards }) => cards), dealer: deal.dealer };
}
