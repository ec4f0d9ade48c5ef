import { pretty } from '../lib/amount.js';
import { h, redraw, setText } from '../lib/dom.js';
import { tab, tabBalance } from '../tab/state.js';
import { betsPanel } from '../ui/bets.js';
import { button, copyable, field, figure, form, numberInput, panel } from '../ui/controls.js';
import { toast } from '../ui/notice.js';
import { refreshSeat, seat, useFaucet } from '../wallet/account.js';
import { currency, decimal, key, money, status, sum, units } from '../wallet/session.js';
import { send } from '../wallet/tx.js';
import { backupPanel, importPanel } from './wallet-keys.js';

const DAY_MS = 86_400_000;
const BREAKS = { '1 day': 1, '1 week': 7, '30 days': 30, '1 year': 365 };

function balances() {
  const element = h('div', 'tiles');
  const draw = () => {
    const { balance = '0', vault = '0', positions = [] } = seat.value ?? {};
    const amounts = { [`Balance, ${currency.code}`]: balance, 'In your tab': decimal(tabBalance()), 'On the table': decimal(sum(positions.map(({ stake }) => stake))), 'In the vault': vault };
    redraw(element, amounts, () => Object.entries(amounts).map(([name, amount]) => figure(name, pretty(amount))));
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
  h('div', 'row',
    status.faucet && button('Get play money', 'primary', async () => toast(`The faucet paid you ${await useFaucet()} ${currency.code}.`, 'win')),
    h('a', { class: 'button', href: `v1/accounts/${key.address}/ledger.csv`, download: 'boxman-ledger.csv' }, 'Download ledger')));

function vaultPanel() {
  const input = numberInput('');
  /** @type {(instruction: string, done: string) => () => Promise<void>} */
  const move = (instruction, done) => async () => {
    const amount = units(input.value);
    await send({ [instruction]: { currency: currency.code, amount: decimal(amount) } });
    await refreshSeat();
    input.value = '';
    toast(`${money(amount)} ${done}.`);
  };
  return panel('Vault', h('span', 'hint', 'Chips in it cannot be bet'), form('stack',
    field('Amount', input, h('span', 'unit', currency.code)),
    h('div', 'row', button('Put in', 'primary', move('vaultDeposit', 'is in the vault')), button('Take out', '', move('vaultWithdraw', 'is back in your balance')))));
}

function exclusionPanel() {
  const length = h('select', '', ...Object.entries(BREAKS).map(([name, days]) => h('option', { value: days }, name)));
  const [understood, state] = [h('input', { type: 'checkbox' }), h('span', 'hint')];
  seat.watch((now) => {
    const left = (now?.excludedUntilMs ?? 0) - (now?.nowMs ?? 0);
    setText(state, left > 0 ? `Excluded for about ${Math.ceil(left / 3_600_000)} more hours` : '');
  });
  return panel('Take a break', state,
    h('p', 'hint', 'Self-exclusion stops this key from betting, on chain. Nobody can shorten it. You can still close your tab and move your money.'),
    h('div', 'row exclusion', field('For', length), h('label', 'check', understood, 'I understand that this cannot be undone'),
      button('Exclude me', 'danger', async () => {
        if (!understood.checked) throw new Error('Tick the box first: self-exclusion cannot be undone.');
        await send({ selfExclude: { durationMs: Number(length.value) * DAY_MS } });
        understood.checked = false;
        await refreshSeat();
      })));
}

export const walletView = () => h('div', 'stack',
  balances(),
  h('div', 'columns even', addressPanel(), vaultPanel()),
  betsPanel('Your history', { mine: 'Mine' }, 10),
  h('div', 'columns even', backupPanel(), importPanel()),
  exclusionPanel());
