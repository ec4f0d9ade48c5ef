// What stays the same until the page is loaded again: the chain, the currency and the key.

import { formatAmount, parseAmount, pretty } from '../lib/amount.js';
import { get, persist } from '../lib/api.js';
import { keyFromSeed } from './keys.js';
import { currentKey } from './keystore.js';

const loaded = await Promise.all([persist(() => get('v1/status')), persist(() => get('v1/rules')), currentKey()]);

/** @type {Api.Status} */
export const status = loaded[0];
/** @type {Api.Rules} */
export const rules = loaded[1];
export const { seed } = loaded[2];
export const key = await keyFromSeed(seed);
export const currency = status.chain.currencies.find(({ code }) => code === localStorage.getItem('currency')) ?? status.chain.currencies[0];

/** @param {string} text a decimal amount */
export const units = (text) => parseAmount(text, currency.decimals);

/** @param {bigint} amount */
export const decimal = (amount) => formatAmount(amount, currency.decimals);

/** @param {bigint} amount */
export const money = (amount) => `${pretty(decimal(amount))} ${currency.code}`;

/** @param {bigint} amount */
export const signedMoney = (amount) => (amount > 0n ? '+' : '') + money(amount);

/** @param {string[]} amounts */
export const sum = (amounts) => amounts.reduce((total, text) => total + units(text), 0n);

/**
 * Whether a stake may be offered before the player has chosen one: at most one unit, and far below the maximum.
 * @param {bigint} stake
 * @param {{maxBet: string}} limits
 */
export const isModest = (stake, { maxBet }) => stake <= units('1') && 100n * stake <= units(maxBet);
