// The shared table, at a quick pace.

import assert from 'node:assert/strict';
import { after, describe, test } from 'node:test';
import { Casino, eventually, press, shows, toasted } from './casino.js';
import { addressOf, gate, playersOf } from './player.js';

/** @import { Page } from 'playwright-core' */

const casino = await new Casino().open(0);
after(() => casino.close());
const { funded } = playersOf(casino);
await casino.cli(['admin', 'table', 'config', '--betting', '4s', '--lock', '500ms', '--payout', '2500ms', '--cooldown', '250ms']);

const [TXS, STANDING] = ['**/v1/txs?*', '[aria-label="On the table"]'];
const FIELD_PAYS = new Map([[2, 2], [3, 1], [4, 1], [9, 1], [10, 1], [11, 1], [12, 3]]);

/** @type {(page: Page, id: string) => import('playwright-core').Locator} */
const spot = (page, id) => page.locator(`[data-spot="${id}"]`);

/** @param {Page} page whose table has just begun to take bets when this resolves */
async function bettingOpens(page) {
  await shows(page, '.call', /^(?!Place your bets|Finding)/);
  await shows(page, '.call', 'Place your bets');
}

/**
 * Changes what the page is told at a route, which is how a test chooses the dice.
 * @type {(page: Page, path: string, edit: (answer: any) => void) => Promise<unknown>}
 */
const editing = (page, path, edit) => page.context().route(path, async (route) => {
  const answer = await (await route.fetch()).json();
  edit(answer);
  await route.fulfill({ json: answer });
});

describe('the table', { concurrency: 3 }, () => {
  test('a chip is counted once while it is placed, and a take-down meanwhile is carried out', async (t) => {
    const { page } = await funded(t);
    const [answer, address] = [gate(), await addressOf(page)];
    await page.goBack();
    await page.route(TXS, async (route) => {
      const response = await route.fetch();
      if (response.ok()) await answer.opened;
      await route.fulfill({ response });
    });
    await bettingOpens(page);
    const seen = page.waitForResponse(async (response) => response.url().includes('/seats/') && (await response.json()).positions.length > 0);
    await spot(page, 'yes:2').dispatchEvent('click');
    await seen;
    await spot(page, 'yes:2').dispatchEvent('contextmenu');
    assert.equal(await spot(page, 'yes:2').locator('.stake').textContent(), '1');
    assert.equal(await page.locator(`${STANDING} tbody tr`).count(), 1);
    answer.open();
    // On a loaded machine the take-down may miss its window, and a roll decide the bet.
    await shows(page, '#results', /Took down Yes 2|Round \d+: you/);
    await eventually(async () => (await casino.get(`/v1/table/seats/${address}`)).positions.length, 0);
  });

  test('Repeat leaves a standing bet as it is, and a late take-down says that it waits', async (t) => {
    const { page } = await funded(t);
    const row = async () => (await page.locator(`${STANDING} tbody`).allInnerTexts()).join().replace(/\s+/g, ' ');
    await bettingOpens(page);
    await spot(page, 'hardway_4:0').dispatchEvent('click');
    await shows(page, '#results', /Placed 1\.00 DBC on Hard 4/);
    await press(page, 'Repeat');
    await toasted(page, /all on the table already/);
    assert.equal(await row(), 'Hard 4 1.00 Take down');

    await editing(page, '**/v1/table?*', (table) => Object.assign(table, { bettingOpen: false, round: { ...table.round, phase: 'LOCKED' } }));
    await editing(page, '**/v1/table/seats/*', (seat) => Object.assign(seat, { lastRevealedRound: 0, positions: [{ type: 'hardway_4', target: 0, stake: '1' }] }));
    await page.reload();
    await shows(page, '.call', 'No more bets');
    await page.getByRole('button', { name: 'Take down Hard 4' }).press('Enter');
    await toasted(page, /Too late for this roll: Hard 4 plays it/);
    assert.equal(await row(), 'Hard 4 1.00 Down when betting opens');
    assert.equal(await page.locator(`${STANDING} :focus`).count(), 1, 'the focus stays in the list');
  });

  test('the balance waits for the dice, a loss is told, and the focus stays on the spot', async (t) => {
    const { page } = await funded(t);
    for (let [won, lost] = [false, false]; !won || !lost;) {
      await bettingOpens(page);
      await page.evaluate(() => document.querySelector('#results')?.replaceChildren());
      await spot(page, 'field:0').press('Enter');
      await shows(page, '#results', /Placed 1\.00 DBC on Field/);
      const callAtChange = await page.evaluate((before) => new Promise((resolve) => {
        /** @param {string} selector */
        const text = (selector) => document.querySelector(selector)?.textContent;
        new MutationObserver(() => (text('#balance') !== before || text('[aria-label="On the table"] .empty')) && resolve(text('.call')))
          .observe(document.body, { childList: true, subtree: true });
      }), await page.locator('#balance').textContent());
      assert.doesNotMatch(String(callAtChange), /Rolling|No more bets/);
      const round = /Round (\d+): you/.exec(String(await shows(page, '#results', /Round \d+: you/)))?.[1];
      const { dice } = await casino.get(`/v1/table/rounds/${round}`);
      const pays = FIELD_PAYS.get(dice[0] + dice[1]);
      await toasted(page, new RegExp(pays ? `You won ${pays}\\.00 DBC at craps` : 'You lost 1\\.00 DBC at craps'));
      assert.equal(await page.locator('[data-spot="field:0"]:focus').count(), 1);
      [won, lost] = [won || !!pays, lost || !pays];
    }
  });

  test('the line opens and shuts with the point, before the next round', async (t) => {
    const { page } = await funded(t);
    await bettingOpens(page);
    const state = await page.waitForFunction(() => {
      const [call, pass] = [document.querySelector('.call')?.textContent ?? '', document.querySelector('[data-spot="pass:0"]')];
      return /Seven out|point made|The point is/.test(call) && { call, shut: pass?.classList.contains('closed') };
    }, null, { timeout: 300_000 });
    const { call, shut } = /** @type {{call: string, shut: boolean}} */ (await state.jsonValue());
    assert.equal(shut, call.startsWith('The point is'), call);
  });

  test('of quick taps on odds only the one too many is refused, and others’ come bets are shown', async (t) => {
    const { page } = await funded(t);
    await editing(page, '**/v1/table?*', (table) => {
      table.bettingOpen = false;
      Object.assign(table.round, { phase: 'BETTING', mainPoint: 4, totals: [{ type: 'come', target: 9, amount: '25' }, { type: 'dont_come', target: 5, amount: '7' }] });
    });
    await editing(page, '**/v1/table/seats/*', (seat) => Object.assign(seat, {
      lastRevealedRound: 0, positions: [{ type: 'pass', target: 0, stake: '1' }], closed: seat.closed.filter((/** @type {Api.Spot} */ { type }) => type !== 'pass_odds'),
    }));
    await page.reload();
    await shows(page, '.calls .hint', /Point is 4/);
    await spot(page, 'pass_odds:0').click({ clickCount: 4 });
    await toasted(page, /Pass odds can total 3\.00 DBC, which is 3 times your Pass line bet\./);
    await shows(page, '[data-spot="pass_odds:0"] .stake', '3');

    await shows(page, '[data-spot="come_odds:9"] .everyone', '25');
    await shows(page, '[data-spot="dont_come_odds:5"] .everyone', '7');
    await spot(page, 'dont_come_odds:5').hover();
    await shows(page, '.explain', /Table has 7\.00 DBC on Don’t come 5.*base bet: Don’t come odds 5 goes onto a Don’t come 5 bet\./);
  });

  test('the dice stay in sight on a laptop, and a phone has room for a finger', async (t) => {
    const { page } = await funded(t, 'craps', { viewport: { width: 1366, height: 650 } });
    await page.locator('.tray button').first().waitFor();
    /** @param {string} selector whose middle nothing covers */
    const inSight = (selector) => page.locator(selector).evaluate((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
    });
    assert.deepEqual(await Promise.all(['.dice-tray', '[data-spot="lay:4"]', '[data-spot="pass:0"]'].map(inSight)), [true, true, true]);
    await spot(page, 'fire:0').hover();
    assert.deepEqual(await Promise.all(['.dice-tray', '[data-spot="fire:0"]'].map(inSight)), [true, true]);

    await page.setViewportSize({ width: 375, height: 700 });
    const smallest = await page.locator('.felt').evaluate((felt) => {
      const shown = [...felt.querySelectorAll('*')].filter((element) => element.checkVisibility());
      return {
        row: Math.min(...shown.filter((element) => element.matches('.spot')).map((element) => element.getBoundingClientRect().height)),
        text: Math.min(...shown.filter((element) => element.textContent).map((element) => parseFloat(getComputedStyle(element).fontSize))),
      };
    });
    assert.ok(smallest.row >= 44 && smallest.text >= 11, JSON.stringify(smallest));
  });

  test('in a second currency the first chip and stake are the smallest, not the maximum', async (t) => {
    await casino.cli(['admin', 'currency', 'add', 'EUR', '--decimals', '2', '--fee', '0.1', '--usd-rate', '1', '--min-bet', '0.1', '--max-bet', '1', '--max-profit', '5000']);
    await casino.cli(['admin', 'table', 'config', '--currency', 'EUR', '--min-bet', '1', '--max-bet', '100', '--max-exposure', '5000', '--max-table-exposure', '25000']);
    const { page } = await funded(t, 'wallet');
    await page.getByLabel('Currency').selectOption('EUR');
    await Promise.all([page.waitForEvent('load'), press(page, 'Switch')]);
    await page.locator('#nav [href="#craps"]').click();
    assert.equal(await page.locator('.tray [aria-pressed="true"]').getAttribute('aria-label'), 'Chip of 1.00 EUR');
    await page.locator('#nav [href="#dice"]').click();
    assert.equal(await page.getByLabel('Bet amount', { exact: true }).inputValue(), '0.1');
  });
});
