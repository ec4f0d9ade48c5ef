// What this browser was shown of a tab's bets, also once that tab has closed.

import { load, save } from '../lib/store.js';
import { status } from '../wallet/session.js';
import { hasOpenHand } from './journal.js';
import { tab } from './state.js';

/** @import { Journal, Played } from './journal.js' */
/** @typedef {{commitment: string, played?: Played, openHand?: Api.Blackjack, decimals: number}} Shown */

/** @type {(tabId: number) => string} */
const betKeyName = (tabId) => `bet-key/${status.chainId}/${tabId}`;

let notedId = 0;
tab.watch(({ chain, journal }) => {
  if (!chain || !journal || chain.terms.id === notedId) return;
  notedId = chain.terms.id;
  save(betKeyName(notedId), chain.terms.betKey).catch(reportError);
});

/**
 * @param {string} betId
 * @returns {Promise<Shown | null>} null if the bet was not made here, or is too old
 */
export async function shownOf(betId) {
  const betKey = /^t\d+-/.test(betId) && (await load(betKeyName(parseInt(betId.slice(1)))));
  /** @type {Journal | undefined} */
  const journal = betKey ? await load(`tab/${betKey}`) : undefined;
  if (!journal?.leg) return null;
  const { decimals, recent, hand, leg } = journal;
  const played = recent.find(({ id }) => id === betId);
  if (played) return { commitment: played.commitment, played, decimals };
  return hand?.id === betId && hasOpenHand(journal) ? { commitment: leg.terms.commitment, openHand: hand.game, decimals } : null;
}
