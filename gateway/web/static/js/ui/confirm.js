import { h } from '../lib/dom.js';
import { button } from './controls.js';

/**
 * Asks before something that cannot be undone. The focus starts on Cancel.
 * @param {string} title
 * @param {string} warning
 * @param {string} label of the button that goes on
 * @returns {Promise<boolean>}
 */
export function confirmed(title, warning, label) {
  /** @type {HTMLDialogElement} */
  const dialog = h('dialog', { 'aria-label': title }, h('header', '', h('h2', '', title)), h('div', 'stack', h('p', '', warning),
    h('div', 'row', button('Cancel', '', () => dialog.close()), button(label, 'danger', () => dialog.close('yes')))));
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => dialog.addEventListener('close', () => {
    dialog.remove();
    resolve(dialog.returnValue === 'yes');
  }));
}
