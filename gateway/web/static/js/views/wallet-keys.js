// Backing up the key, and importing another.

import { shortAddress } from '../lib/address.js';
import { download, h } from '../lib/dom.js';
import { button, field, form, panel } from '../ui/controls.js';
import { MAX_FILE_BYTES, openKey, sealKey } from '../wallet/keyfile.js';
import { storedKeys, switchKey } from '../wallet/keystore.js';
import { key, seed } from '../wallet/session.js';

/** @param {Bytes} next */
async function useKey(next) {
  await switchKey(next);
  location.reload();
}

export function backupPanel() {
  const [passphrase, again] = [0, 1].map(() => h('input', { type: 'password', autocomplete: 'new-password', placeholder: 'Optional' }));
  return panel('Back up your key', null, form('stack',
    h('p', 'hint', 'Your key exists only in this browser: clear the site’s data without a backup, and the money is gone. The file also works with ', h('code', '', 'boxman keys import'), '. Without a passphrase it is not encrypted.'),
    h('div', 'row', field('Passphrase', passphrase), field('Passphrase again', again)),
    button('Download key file', 'primary', async () => {
      if (passphrase.value !== again.value) throw new Error('The two passphrases differ.');
      download(`boxman-${key.address.slice(4, 12)}.json`, await sealKey(seed, passphrase.value));
      passphrase.value = again.value = '';
    })));
}

export function importPanel() {
  const [file, passphrase] = [h('input', { type: 'file' }), h('input', { type: 'password', autocomplete: 'off', placeholder: 'If it has one' })];
  const others = h('div', 'row');
  storedKeys().then((keys) => others.append(...keys.filter(({ address }) => address !== key.address).map((other) =>
    button(`Switch to ${shortAddress(other.address)}`, 'small', () => useKey(other.seed)))));
  return panel('Import a key', null, form('stack',
    h('p', 'hint', 'Use a backup, or a file from ', h('code', '', 'boxman keys export NAME --browser'), '. Your present key stays in this browser, and you can switch back to it.'),
    h('div', 'row', field('Key file', file), field('Its passphrase', passphrase)),
    button('Import', 'primary', async () => {
      const chosen = file.files?.[0];
      if (!chosen) throw new Error('Choose a key file first.');
      if (chosen.size > MAX_FILE_BYTES) throw new Error(`A key file has at most ${MAX_FILE_BYTES} bytes.`);
      await useKey(await openKey(await chosen.text(), passphrase.value));
    }),
    others));
}
