// What the page asks of a house's offer before it puts money in.

import { span } from '../lib/time.js';

/** The latest rules under which this page can tell a true answer from a false one. */
export const PROTOCOL_VERSION = 2;

/** A player who is away for longer than the close window can be paid an old balance. */
export const LEAST_CLOSE_WINDOW_MS = 86_400_000;

/**
 * Throws if the offer must not be taken.
 * @param {Api.Offer} offer
 * @param {{player: string, currency: string, escrow: string}} asked
 * @param {Api.Status['chain']} chain as it is now
 */
export function checkOffer(offer, asked, { protocolVersion, tabWindows: { closeMs } }) {
  const version = offer.protocolVersion ?? 1;
  /** @param {string} why */
  const refuse = (why) => {
    throw new Error(`No tab was opened. ${why}`);
  };
  if (offer.player !== asked.player || offer.currency !== asked.currency || offer.escrow !== asked.escrow) refuse('The house offered another tab than the one asked for.');
  if (!(version <= PROTOCOL_VERSION)) refuse(`Its rules are version ${version}, and this page knows up to ${PROTOCOL_VERSION}. Reload the page.`);
  if (version !== protocolVersion) refuse(`The house plays by protocol version ${version}, and the chain has version ${protocolVersion}.`);
  if (!(closeMs >= LEAST_CLOSE_WINDOW_MS)) refuse(`You would have only ${span(closeMs, Math.floor)} to claim if the house announced a close. This page requires 24 hours.`);
}
