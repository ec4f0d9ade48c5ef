// What a roll does to craps bets: a second opinion, which tests hold to the chain's engine. See docs/craps.md.

/** @typedef {{type: string, target: number, stake: bigint, rolled: boolean, progress: number}} Position */
/** @typedef {{point: number, d1: number, d2: number}} Roll */
/** @typedef {{type: string, target: number, stake: bigint, outcome: string, payout: bigint}} Result */
/** @typedef {number | number[] | 'stays' | 'moves' | undefined} Fate winnings to 1, or as [win, per]; undefined is a loss */
/** @typedef {(position: Position, total: number, roll: Roll) => Fate} Rule */

const BOXES = [4, 5, 6, 8, 9, 10];
const [STAYS, MOVES, LOSES, PUSHES] = /** @type {const} */ (['stays', 'moves', undefined, 0]);

/** @type {(total: number) => number} how many of the 36 throws make it */
const ways = (total) => 6 - Math.abs(total - 7);

/** @type {(set: number) => number} */
const countBits = (set) => set.toString(2).replaceAll('0', '').length;

/** @type {(total: number, winner: number, loser: number, odds: Fate) => Fate} */
const race = (total, winner, loser, odds) => (total === winner ? odds : total === loser ? LOSES : STAYS);

/** @type {(odds: (ways: number) => number[]) => Rule} */
const forTarget = (odds) => ({ target }, total) => race(total, target, 7, odds(ways(target)));

/** @type {(odds: (ways: number) => number[]) => Rule} */
const againstTarget = (odds) => ({ target }, total) => race(total, 7, target, odds(ways(target)));

/** @type {(rule: Rule) => Rule} */
const offOnComeOut = (rule) => (position, total, roll) => (roll.point === 0 ? STAYS : rule(position, total, roll));

/** @type {(number: number, total: number, onBox: Fate) => Fate} */
function withShooter(number, total, onBox) {
  if (number) return race(total, number, 7, 1);
  return BOXES.includes(total) ? onBox : { 7: 1, 11: 1 }[total];
}

/** @type {(number: number, total: number, onBox: Fate) => Fate} */
function againstShooter(number, total, onBox) {
  if (number) return race(total, 7, number, 1);
  return BOXES.includes(total) ? onBox : { 2: 1, 3: 1, 12: PUSHES }[total];
}

/** @type {(number: number, odds: number) => Rule} */
const hardway = (number, odds) => (_, total, { d1, d2 }) => race(total, number, 7, d1 === d2 ? odds : LOSES);

/** @type {(odds: Record<number, Fate>) => Rule} */
const oneRoll = (odds) => (_, total) => odds[total];

/** @type {(totals: number[], odds: number) => Rule} */
const allOf = (totals, odds) => (position, total) => {
  if (total === 7) return LOSES;
  if (totals.includes(total)) position.progress |= 1 << total;
  return countBits(position.progress) === totals.length ? odds : STAYS;
};

// Replay and hot roller keep three bits for each box number.
/** @type {(box: number) => number} */
const slotOf = (box) => 3 * BOXES.indexOf(box);
/** @type {(position: Position, box: number) => number} */
const inSlot = ({ progress }, box) => (progress >> slotOf(box)) & 7;

/** @type {Record<number, Record<number, number>>} by how often the point was made, and then by its ways */
const REPLAY = { 3: { 3: 120, 4: 95, 5: 70 }, 4: { 3: 1000, 4: 500, 5: 100 } };

/** @type {Record<string, Rule>} */
const RULES = {
  pass: (_, total, { point }) => withShooter(point, total, STAYS),
  dont_pass: (_, total, { point }) => againstShooter(point, total, STAYS),
  come: ({ target }, total) => withShooter(target, total, MOVES),
  dont_come: ({ target }, total) => againstShooter(target, total, MOVES),
  pass_odds: (_, total, { point }) => race(total, point, 7, [6, ways(point)]),
  dont_pass_odds: (_, total, { point }) => race(total, 7, point, [ways(point), 6]),
  come_odds: ({ target }, total, { point }) => (point === 0 && [7, target].includes(total) ? PUSHES : race(total, target, 7, [6, ways(target)])),
  dont_come_odds: againstTarget((n) => [n, 6]),

  place: offOnComeOut(forTarget((n) => (n === 3 ? [9, 5] : [7, n + 1]))),
  buy: offOnComeOut(forTarget((n) => [120 - n, 20 * n])),
  lay: againstTarget((n) => [19 * n, 120]),
  yes: forTarget((n) => [99 * 6, 100 * n]),
  no: againstTarget((n) => [99 * n, 600]),
  big_6: (_, total) => race(total, 6, 7, 1),
  big_8: (_, total) => race(total, 8, 7, 1),
  hardway_4: hardway(4, 7), hardway_6: hardway(6, 9), hardway_8: hardway(8, 9), hardway_10: hardway(10, 7),

  next: ({ target }, total) => (total === target ? [99 * Math.floor(36 / ways(total) - 1), 100] : LOSES),
  hop: ({ target }, _, { d1, d2 }) => (target !== 10 * Math.min(d1, d2) + Math.max(d1, d2) ? LOSES : d1 === d2 ? 30 : 15),
  field: oneRoll({ 2: 2, 3: 1, 4: 1, 9: 1, 10: 1, 11: 1, 12: 3 }),
  any_seven: oneRoll({ 7: 4 }),
  any_craps: oneRoll({ 2: 7, 3: 7, 12: 7 }),
  two: oneRoll({ 2: 30 }), three: oneRoll({ 3: 15 }), eleven: oneRoll({ 11: 15 }), twelve: oneRoll({ 12: 30 }),
  c_and_e: oneRoll({ 2: 3, 3: 3, 11: 7, 12: 3 }),
  horn: oneRoll({ 2: [27, 4], 3: 3, 11: 3, 12: [27, 4] }),
  world: oneRoll({ 2: [26, 5], 3: [11, 5], 7: PUSHES, 11: [11, 5], 12: [26, 5] }),

  ats_small: allOf([2, 3, 4, 5, 6], 30),
  ats_tall: allOf([8, 9, 10, 11, 12], 30),
  ats_all: allOf([2, 3, 4, 5, 6, 8, 9, 10, 11, 12], 150),
  muggsy: ({ rolled }, total) => (total === 7 ? (rolled ? 3 : 2) : !rolled && BOXES.includes(total) ? STAYS : LOSES),
  fire(position, total, { point }) {
    if (total === point) position.progress |= 1 << BOXES.indexOf(point);
    const made = countBits(position.progress);
    return (point && total === 7) || made === 6 ? { 4: 24, 5: 249, 6: 999 }[made] : STAYS;
  },
  diff_doubles(position, total, { d1, d2 }) {
    if (d1 === d2) position.progress |= 1 << (d1 - 1);
    return total === 7 ? { 3: 4, 4: 8, 5: 15, 6: 100 }[countBits(position.progress)] : STAYS;
  },
  ride_line(position, total, { point }) {
    if (withShooter(point, total, STAYS) === 1) position.progress = Math.min(position.progress + 1, 11);
    return point && total === 7 ? { 3: 1, 4: 2, 5: 3, 6: 6, 7: 10, 8: 20, 9: 30, 10: 40, 11: 100 }[position.progress] : STAYS;
  },
  replay(position, total, { point }) {
    if (total === point && inSlot(position, point) < 4) position.progress += 1 << slotOf(point);
    return point && total === 7 ? Math.max(...BOXES.map((box) => REPLAY[inSlot(position, box)]?.[ways(box)] ?? 0)) || LOSES : STAYS;
  },
  hot_roller(position, total, { d1, d2 }) {
    if (BOXES.includes(total)) position.progress |= 1 << ((Math.abs(d1 - d2) >> 1) + slotOf(total));
    if (total !== 7) return STAYS;
    return { 2: 5, 3: 10, 4: 20, 5: 50, 6: 200 }[BOXES.filter((box) => countBits(inSlot(position, box)) === Math.ceil(ways(box) / 2)).length];
  },
};

/**
 * Rolls on a position, and edits it for the next roll.
 * @param {Position} position
 * @param {Roll} roll
 * @returns {Result | null} null if it stays where it is
 */
export function decide(position, roll) {
  const { type, target, stake } = position;
  if (!Object.hasOwn(RULES, type)) throw new Error(`This page does not know the bet ${type}.`);
  const fate = RULES[type](position, roll.d1 + roll.d2, roll);
  position.rolled = true;
  if (fate === STAYS) return null;
  if (fate === MOVES) position.target = roll.d1 + roll.d2;
  if (fate === MOVES || fate === LOSES) return { type, target, stake, outcome: fate ? 'MOVED' : 'LOSS', payout: 0n };
  const [win, per] = Array.isArray(fate) ? fate : [fate, 1];
  return { type, target, stake, outcome: win ? 'WIN' : 'PUSH', payout: stake + (stake * BigInt(win)) / BigInt(per) };
}

/**
 * What a roll does to all of a player's bets. The payout has the bonus of an armed modifier in it.
 * @param {Position[]} positions
 * @param {Roll} roll
 * @param {{kind: string, value: bigint}[]} armed
 */
export function settle(positions, roll, armed) {
  const results = positions.flatMap((position) => decide(position, roll) ?? []);
  const stake = results.reduce((sum, result) => sum + (result.outcome === 'MOVED' ? 0n : result.stake), 0n);
  const paid = results.reduce((sum, result) => sum + result.payout, 0n);
  const { value = 0n } = armed.find(({ kind }) => kind === (paid > stake ? 'DOUBLE' : 'SHIELD')) ?? {};
  const net = paid > stake ? paid - stake : stake - paid;
  return { results, stake, payout: paid + (net < value ? net : value) };
}
