import { pretty } from '../lib/amount.js';
import { h, redraw } from '../lib/dom.js';
import { tab, tabBalance } from '../tab/state.js';
import { button, copyable, field, figure, panel } from '../ui/controls.js';
import { faucetButton } from '../ui/faucet.js';
import { seat } from '../wallet/account.js';
import { currency, decimal, key, status, sum } from '../wallet/session.js';
import { historyPanel } from './history.js';
import { holdingsPanel } from './holdings.js';
import { exclusionPanel } from './wallet-exclusion.js';
import { backupPanel, importPanel } from './wallet-keys.js';
import { vaultPanel } from './wallet-vault.js';

function balances() {
  const element = h('div', 'tiles');
  const draw = () => {
    const { balance, vault, positions } = seat.value ?? {};
    const amounts = {
      [`Balance, ${currency.code}`]: balance,
      'In your tab': tab.value.height > 0 && decimal(tabBalance()),
      'On the table': positions && decimal(sum(positions.map(({ stake }) => stake))),
      'In the vault': vault,
    };
    redraw(element, amounts, () => Object.entries(amounts).map(([name, amount]) => figure(name, amount ? pretty(amount) : '…')));
  };
  for (const cell of [seat, tab]) cell.watch(draw);
  return element;
}

function currencyPicker() {
  const select = h('select', '', ...status.chain.currencies.map(({ code }) => h('option', { selected: code === currency.code }, code)));
  return field('Currency', select, button('Switch', 'inset', () => {
    localStorage.setItem('currency', select.value);
    location.reload();
  }));
}

const addressPanel = () => panel('Your address', null,
  copyable(key.address),
  status.chain.currencies.length > 1 && currencyPicker(),
  status.faucet && h('div', 'row', faucetButton()));

export const walletView = () => h('div', 'stack',
  balances(),
  holdingsPanel(),
  h('div', 'columns even', addressPanel(), vaultPanel()),
  historyPanel(),
  h('div', 'columns even', backupPanel(), importPanel()),
  exclusionPanel());
