// A tab in trouble, and the ways out of it.

import { download, h } from '../lib/dom.js';
import { span } from '../lib/time.js';
import { claimTab, takeClaim } from '../tab/lifecycle.js';
import { LEAST_CLOSE_WINDOW_MS } from '../tab/offer.js';
import { overdueMove, phase, tab } from '../tab/state.js';
import { nameOfMove, otherOpenHand } from '../tab/words.js';
import { status } from '../wallet/session.js';
import { confirmed } from './confirm.js';
import { button } from './controls.js';

/** @typedef {{text: string, urgent?: boolean, claimable?: boolean}} Trouble */

/** @returns {Trouble | null} */
export function tabTrouble() {
  const { chain, journal, height, refusal } = tab.value;
  if (!chain) return null;
  const left = span(Math.max(chain.deadlineHeight - height, 1) * status.chain.msPerView, Math.floor);
  const overdue = overdueMove();
  const signed = overdue ? `Your ${nameOfMove(overdue)} is signed and counts, but has no answer yet. ` : '';
  /** @param {string} text */
  const claim = (text) => ({ text, urgent: true, claimable: true });
  switch (phase()) {
    case 'silent': {
      const cause = refusal ? `The house refuses your last move: ${refusal}.` : 'The house has gone silent, or your connection is down.';
      return claim(`${cause} ${signed}This page keeps trying, or you can close the tab on chain without it.`);
    }
    case 'claiming':
      return claim('You have made a claim, so this tab takes no more moves. To be paid, send it from here or through another gateway.');
    case 'cheated':
      return claim(`The house broke the protocol: ${journal?.fault}. Claim your tab on chain.`);
    case 'announced':
      return claim(`The house is closing your tab. Claim it within ${left}, or you may be paid less than your balance.${journal ? '' : ' Do so where you opened it: this browser has none of its receipts.'}`);
    case 'claimed':
      return { text: `Your claim is on chain. The house has ${left} to answer, or it forfeits its whole stake to you.`, urgent: true };
    case 'finishing':
      return { text: otherOpenHand() || 'Your tab closed on an open hand. Finish it under Blackjack, and the tab pays out.', urgent: true };
  }
  if (overdue) return { text: `${signed}This page keeps asking.` };
  const { closeMs } = chain.terms.settings.windows;
  return closeMs < LEAST_CLOSE_WINDOW_MS ? { text: `If the house closes this tab, you have only ${span(closeMs, Math.floor)} to claim. Close it before you leave.` } : null;
}

async function saveClaim() {
  const warning = 'Saving a claim ends play in this tab for good, even if the house answers again. You are paid once you send the claim, from this page or through any other gateway.';
  if (!tab.value.journal || tab.value.journal.claimed || (await confirmed('Save a claim', warning, 'End play and save'))) download('boxman-claim.json', await takeClaim());
}

export const claimButtons = () => h('span', 'row', button('Claim on chain', 'primary small', claimTab), button('Save claim', 'small', saveClaim));
