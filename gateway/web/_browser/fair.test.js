// The page's craps engine against the chain's, whose results craps_test.go keeps as digests.

import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { test } from 'node:test';
import { decide, settle } from '../static/js/fair/craps.js';

/** @type {(type: string, target: number, stake: bigint) => import('../static/js/fair/craps.js').Position} */
const fresh = (type, target, stake) => ({ type, target, stake, rolled: false, progress: 0 });

/** @type {(type: string, target: number) => Generator<string>} */
function* playLoadedDice(type, target) {
  let [state, point] = [1, 0];
  /** @param {number} limit */
  const below = (limit) => ((state = Math.imul(state, 1664525) + 1013904223) >>> 16) % limit;
  let position = null;
  for (let roll = 0; roll < 10_000; roll++) {
    const [d1, d2] = [1 + below(6), 1 + below(6)];
    const total = d1 + d2;
    if (total === 7 && below(1 + Math.floor(roll / 1000)) > 0) continue;
    if (point || !type.endsWith('pass_odds')) position ??= fresh(type, target, 100_003n);
    const result = position && decide(position, { point, d1, d2 });
    if (result) yield `${roll} ${result.target} ${result.outcome} ${result.payout}\n`;
    if (result && result.outcome !== 'MOVED') position = null;
    if (point === 0) point = [4, 5, 6, 8, 9, 10].includes(total) ? total : 0;
    else if (total === point || total === 7) point = 0;
  }
}

test('every award of all 40 bets is paid as the chain pays it', async () => {
  const lines = (await readFile(new URL('../testdata/craps.txt', import.meta.url), 'utf8')).trim().split('\n');
  assert.equal(lines.length, 40);
  for (const [type, targets, digest] of lines.map((line) => line.split(' '))) {
    const results = JSON.parse(targets).flatMap((/** @type {number} */ target) => [...playLoadedDice(type, target)]);
    assert.equal(createHash('sha256').update(results.join('')).digest('hex').slice(0, 16), digest, type);
  }
});

test('a modifier adds the net win or loss, up to its value', () => {
  const armed = [{ kind: 'DOUBLE', value: 15n }, { kind: 'SHIELD', value: 4n }];
  const paid = (/** @type {number} */ d1, /** @type {number} */ d2) => settle([fresh('field', 0, 10n)], { point: 0, d1, d2 }, armed).payout;
  assert.deepEqual([paid(1, 2), paid(6, 6), paid(3, 3)], [30n, 55n, 4n]);
});
