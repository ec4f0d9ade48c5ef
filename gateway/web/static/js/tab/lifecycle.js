// What a tab needs of the chain: opening, claiming, and finishing a hand.

import { get, post } from '../lib/api.js';
import { randomBytes, toHex } from '../lib/bytes.js';
import { barOnBets, refreshSeat } from '../wallet/account.js';
import { keyFromSeed } from '../wallet/keys.js';
import { currency, decimal, key, status } from '../wallet/session.js';
import { send } from '../wallet/tx.js';
import { watchEnding } from './ending.js';
import { claimFor } from './journal.js';
import { checkOffer } from './offer.js';
import { keep, loadJournal, syncTab, withTabLock } from './play.js';
import { freshSeed } from './seed.js';
import { tab } from './state.js';
import { loginMessage } from './wire.js';

/** @returns {Promise<string>} a token */
async function logIn() {
  const { address } = key;
  const { challenge } = await post('v1/auth/challenge', { address });
  const signature = toHex(await key.sign(loginMessage(status.chainId, location.host, challenge)));
  return (await post('v1/auth/login', { address, challenge, signature })).token;
}

/** @param {bigint} amount to put in the tab */
export async function openTab(amount) {
  const escrow = decimal(amount);
  await refreshSeat();
  if (barOnBets()) throw new Error(`${barOnBets()}. No tab was opened.`);
  /** @type {{offer: Api.Offer, signature: string}} */
  const { offer, signature } = await post('v1/tabs/offer', { currency: currency.code, escrow }, { token: await logIn() });
  checkOffer(offer, { player: key.address, currency: currency.code, escrow }, (await get('v1/status')).chain);

  // A key of its own keeps another device with the same account from signing a second history.
  const betSeed = randomBytes(32);
  const betKey = (await keyFromSeed(betSeed)).address;
  const clientSeed = freshSeed();
  const { house, player, number, houseStake, settingsHash, commitment, nextCommitment } = offer;
  const agreed = {
    chainId: status.chainId, currency: currency.code, leg: 1, balance: escrow, betKey, clientSeed,
    house, player, number, houseStake, settingsHash, commitment, nextCommitment,
  };
  /** @type {import('./journal.js').Journal} */
  const journal = { betSeed, decimals: currency.decimals, agreed, leg: null, hand: null, recent: [], fault: '' };
  await keep(betKey, journal);
  await send({ openTab: { offer, offerSignature: signature, betKey, clientSeed } });
  await Promise.all([syncTab(), refreshSeat()]);
}

/** Returns the claim, and stops all signing: the house could play or drop a later move as it liked. Hold the tab's lock. */
async function finalClaim() {
  const [{ chain }, journal] = [tab.value, await loadJournal()];
  if (!chain) throw new Error('No tab is open.');
  if (journal) await keep(chain.terms.betKey, { ...journal, claimed: true });
  watchEnding();
  return claimFor(chain.terms, journal);
}

/** The claim, for sending through another gateway. */
export const takeClaim = () => withTabLock(finalClaim);

/** Closes the tab without the house. */
export async function claimTab() {
  await withTabLock(async () => send(await finalClaim()));
  await syncTab();
}

/** @param {string} action on the hand that the tab closed on */
export async function actOnChain(action) {
  const hand = tab.value.chain?.hand;
  if (!hand) throw new Error('No hand is open.');
  await send({ actBlackjack: { handId: hand.id, step: hand.steps.length, action, tabCurrency: currency.code } });
  await syncTab();
}
