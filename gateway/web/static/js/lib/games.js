/** @type {Record<string, string>} those that are more than an id with a capital */
const NAMES = { global_table: 'Craps', craps: 'Private craps', perfect_pairs: 'Pairs', videopoker: 'Video poker', sicbo: 'Sic bo' };

/** @param {string} id a gameId */
export const gameName = (id) => NAMES[id] ?? id.charAt(0).toUpperCase() + id.slice(1);

/** @param {object} wrapper terms or an outcome, whose one field is named after its game */
export const gameIn = (wrapper) => Object.keys(wrapper)[0];
