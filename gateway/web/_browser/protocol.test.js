// The page's own modules against the vectors that the Go code is held to.

import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { test } from 'node:test';
import { cardNames, dealAgain } from '../static/js/fair/cards.js';
import { diceRoll, limboResult, Stream } from '../static/js/fair/stream.js';
import { addressOf, publicKeyOf } from '../static/js/lib/address.js';
import { formatAmount, parseAmount, pretty } from '../static/js/lib/amount.js';
import { fromHex, toHex } from '../static/js/lib/bytes.js';
import { claimFor, withAnswer, withMove, withTerms } from '../static/js/tab/journal.js';
import { decodeResult, encodeMove, loginMessage, moveMessage, nextHash, receiptMessage, startHash } from '../static/js/tab/wire.js';
import { openKey, sealKey } from '../static/js/wallet/keyfile.js';
import { keyFromSeed, signedBy } from '../static/js/wallet/keys.js';

/** @import { Journal } from '../static/js/tab/journal.js' */
/** @import { Move } from '../static/js/tab/wire.js' */

/** @param {string} path from the repository's root */
const read = (path) => readFile(new URL(`../../../${path}`, import.meta.url), 'utf8');

const vectors = JSON.parse(await read('games/tab/testdata/vectors.json'));
const betSeed = fromHex(vectors.keySeeds.betKey);
const ACTIONS = ['', 'HIT', 'STAND', 'DOUBLE_DOWN', 'SPLIT', 'BUY_INSURANCE', 'REJECT_INSURANCE'];

/** @type {(leg: any) => Api.Terms} */
const termsOf = ({ terms }) => ({
  ...terms, settingsHash: vectors.settingsHash, balance: formatAmount(BigInt(terms.balance), 8), houseStake: formatAmount(BigInt(terms.houseStake), 8),
  house: addressOf(fromHex(terms.house)), player: addressOf(fromHex(terms.player)), betKey: addressOf(fromHex(terms.betKey)),
});

/** @type {(hex: string) => [Move, string]} */
function readMove(hex) {
  const bytes = Buffer.from(hex, 'hex');
  switch (bytes[0]) {
    case 1: return [{ kind: 'dice', stake: bytes.readBigUInt64BE(1), target: BigInt(bytes.readUInt16BE(9)), above: bytes[11] === 1 }, bytes.toString('utf8', 12)];
    case 2: return [{ kind: 'limbo', stake: bytes.readBigUInt64BE(1), target: bytes.readBigUInt64BE(9) }, bytes.toString('utf8', 17)];
    case 3: return [{ kind: 'deal', stake: bytes.readBigUInt64BE(1), sideStake: bytes.readBigUInt64BE(9) }, bytes.toString('utf8', 17)];
    case 4: return [{ kind: 'act', action: ACTIONS[bytes[1]] }, bytes.toString('utf8', 2)];
    default: return [{ kind: bytes[0] === 5 ? 'close' : 'rotate' }, bytes.toString('utf8', 1)];
  }
}

/** @type {(leg: any) => Promise<Journal>} */
const journalAt = (leg) => withTerms({ betSeed, decimals: 8, agreed: {}, leg: null, hand: null, recent: [], fault: '' }, termsOf(leg));

test('every hash, signature and receipt of the tab vectors', async () => {
  const betKey = await keyFromSeed(betSeed);
  for (const leg of vectors.legs) {
    const start = await startHash(termsOf(leg), 8);
    assert.equal(toHex(start), leg.h0);
    let hash = start;
    for (const [i, { about, move, result, signature, receipt, hash: expected }] of leg.moves.entries()) {
      assert.equal(toHex(await betKey.sign(moveMessage(hash, fromHex(move)))), signature, about);
      hash = await nextHash(hash, fromHex(move), fromHex(result));
      assert.equal(toHex(hash), expected, about);
      assert.ok(await signedBy(termsOf(leg).house, receiptMessage(start, i + 1, hash), fromHex(receipt)), about);
      if (!about.includes('UNREADABLE')) assert.equal(toHex(encodeMove(...readMove(move))), move, about);
    }
  }
  const { host, challenge, signature } = vectors.login;
  const player = await keyFromSeed(fromHex(vectors.keySeeds.player));
  assert.equal(toHex(await player.sign(loginMessage(vectors.legs[0].terms.chainId, host, challenge))), signature);
});

test('every roll and card of the tab vectors follows from the seeds', async () => {
  const [{ moves, serverSeed, terms }] = vectors.legs;
  const counts = { dice: 0, limbo: 0, deal: 0, act: 0, close: 0, rotate: 0 };
  /** @type {{kind: string, action: string, serverSeed: string, clientSeed: string, nonce: number}[]} */
  let steps = [];
  for (const vector of moves) {
    const { reason, nonce, value, hand } = decodeResult(fromHex(vector.result));
    if (reason) continue;
    const [move, seed] = readMove(vector.move);
    const seeds = { serverSeed, clientSeed: seed || terms.clientSeed, nonce };
    counts[move.kind]++;
    if (move.kind === 'dice') assert.equal(await diceRoll(new Stream(seeds)), value, vector.about);
    if (move.kind === 'limbo') assert.equal(await limboResult(new Stream(seeds), 9900n), value, vector.about);
    if (!hand) continue;
    steps = move.kind === 'act' ? [...steps, { kind: 'ACTION', action: move.action, ...seeds }] : [{ kind: 'DEAL', action: '', ...seeds }];
    assert.deepEqual(await dealAgain({ game: hand, steps }, steps), { hands: hand.hands.map(({ cards }) => cards), dealer: hand.dealerCards }, vector.about);
  }
  assert.ok(counts.dice > 0 && counts.limbo > 0 && counts.deal > 0 && counts.act > 0);
  const stream = new Stream({ serverSeed: 'server seed', clientSeed: 'client seed', nonce: 1 });
  assert.equal(cardNames([await stream.below(52), await stream.below(52), await stream.below(52)]), 'J♠ 10♥ 5♥');
});

test('a journal signs one move at an index, and takes only the result that was signed for', async () => {
  const [leg] = vectors.legs;
  const [first] = leg.moves;
  const signed = await withMove(await journalAt(leg), ...readMove(first.move));
  assert.equal(signed.leg?.pending?.signature, first.signature);
  await assert.rejects(withMove(signed, { kind: 'close' }, ''), /must be settled/);
  assert.equal(await withTerms(signed, termsOf(leg)), signed, 'the same leg does not start again');
  assert.deepEqual(claimFor(termsOf(leg), signed).claimTab.claim, { index: 0, hash: '', move: first.move });

  await assert.rejects(withAnswer(signed, { ...first, result: `${first.result.slice(0, -2)}00` }), /receipt/);
  const [answered] = await withAnswer(signed, first);
  const { claim, receipt } = claimFor(termsOf(leg), answered).claimTab;
  assert.deepEqual([claim, receipt], [{ index: 1, hash: first.hash, move: '' }, first.receipt]);
});

test('a rotation must carry the balance on under the promised seed', async () => {
  const [leg, next] = vectors.legs;
  const started = await journalAt(leg);
  assert.ok(started.leg);
  const rotating = await withMove({ ...started, leg: { ...started.leg, balance: BigInt(next.terms.balance) } }, ...readMove(leg.moves.at(-1).move));
  assert.equal(toHex((await withTerms(rotating, termsOf(next))).leg?.start ?? new Uint8Array()), next.h0);
  assert.match((await withTerms(rotating, { ...termsOf(next), balance: '0.00000001' })).fault, /balance/);
  assert.match((await withTerms(rotating, { ...termsOf(next), commitment: leg.terms.commitment })).fault, /commitment/);
  assert.match((await withTerms(started, termsOf(next))).fault, /leg/, 'nobody asked to rotate');
});

test('key files', async () => {
  const file = await read('client/keyring/testdata/webcrypto.json');
  const seed = await openKey(`\ufeff${file.replaceAll('\n', '\r\n')}`, 'cafe\u0301 🎲 boxcars');
  // The first key of RFC 8032, section 7.1.
  assert.equal(toHex(seed), '9d61b19deffd5a60ba844af492ec2cc44449c5697b326919703bac031cae7f60');
  assert.equal(toHex(publicKeyOf(JSON.parse(file).address)), 'd75a980182b10ab7d54bfed3c964073a0ee172f3daa62325af021a68f707511a');
  assert.deepEqual(await openKey(JSON.stringify(await sealKey(seed, '')), ''), seed);
  await assert.rejects(openKey(file, 'wrong'), /Wrong passphrase/);
  await assert.rejects(openKey(file.replace('"salt": "d', '"salt": "e'), 'any'), /damaged/);
  await assert.rejects(openKey(file.replace('pbkdf2-sha256', 'argon2id'), 'any'), /--browser/);
  await assert.rejects(openKey('{', ''), /neither/);
});

test('amounts are exact', () => {
  assert.deepEqual([' 0.1 ', '.5', '7.', '184467440737.09551615'].map((text) => parseAmount(text, 8)), [10_000_000n, 50_000_000n, 700_000_000n, 2n ** 64n - 1n]);
  for (const text of ['', '.', '-1', '1e3', '1,5', '0.000000001']) assert.throws(() => parseAmount(text, 8), Error, text);
  assert.deepEqual([formatAmount(-19_800_000n, 8), formatAmount(5n, 0), pretty('-1234567.0099', 2)], ['-0.198', '5', '−1,234,567.00']);
});
