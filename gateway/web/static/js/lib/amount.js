// Money is a BigInt of base units. No float ever decides an amount.

/**
 * Reads decimal text exactly.
 * @param {string} text
 * @param {number} decimals
 */
export function parseAmount(text, decimals) {
  const match = /^(?=.*\d)(\d{0,30})(?:\.(\d*))?$/.exec(text.trim());
  if (!match) throw new Error(text.includes(',') ? 'Write the number with a point and no comma, like 1000.5.' : 'Enter a number, like 1.5.');
  const fraction = (match[2] ?? '').replace(/0+$/, '');
  if (fraction.length > decimals) throw new Error(`Use at most ${decimals} decimals.`);
  return BigInt(match[1] + fraction.padEnd(decimals, '0'));
}

/**
 * Writes base units as the shortest exact decimal text.
 * @param {bigint} units
 * @param {number} decimals
 */
export function formatAmount(units, decimals) {
  const digits = (units < 0n ? -units : units).toString().padStart(decimals + 1, '0');
  const point = digits.length - decimals;
  const fraction = digits.slice(point).replace(/0+$/, '');
  return (units < 0n ? '-' : '') + digits.slice(0, point) + (fraction && `.${fraction}`);
}

/**
 * Dresses decimal text for reading: thousands apart, two decimals at least, and any past `most` cut off.
 * @param {string} text
 */
export function pretty(text, most = 8) {
  const [whole, fraction = ''] = text.split('.');
  return `${whole.replace(/\B(?=(\d{3})+$)/g, ',').replace('-', '−')}.${fraction.slice(0, most).replace(/0+$/, '').padEnd(2, '0')}`;
}
