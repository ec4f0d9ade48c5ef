// Photographs every view at desktop and phone size: node screenshots.js FOLDER [ROLLS to wait for]

import { join } from 'node:path';
import { Casino, dealOpenHand, press, shows, visit } from './casino.js';

const folder = process.argv[2] ?? '.';
const casino = await new Casino().open(6);

/** @param {{width: number, height: number}} viewport */
async function tour(viewport) {
  const { open, problems } = await casino.visitor({ viewport });
  const page = await open('craps');
  /** @param {string} name */
  const shoot = async (name, fullPage = true) => {
    await page.evaluate(() => scrollTo(0, 0));
    await page.waitForTimeout(500);
    await page.screenshot({ path: join(folder, `${name}-${viewport.width}.png`), fullPage });
  };
  await shows(page, '#balance', '1,000.00');
  await visit(page, 'dice');
  await shoot('no-tab');
  await press(page, 'Open a tab');
  for (const game of ['dice', 'limbo']) {
    await visit(page, game);
    await press(page, 'Auto');
    await page.getByLabel('Number of bets').fill('12');
    await press(page, 'Start auto-bet');
    await page.getByText(/^12 of 12/).waitFor();
    await press(page, 'Manual');
    await shoot(game);
  }
  await visit(page, 'blackjack');
  await dealOpenHand(page);
  await shoot('blackjack');
  await press(page, 'Stand');
  await page.locator('.strip button').first().click();
  await press(page, 'Rotate the seed and verify');
  await page.locator('.verdict').waitFor();
  await shoot('verify', false);
  await press(page, 'Close');
  for (const view of ['live', 'house', 'wallet']) {
    await visit(page, view);
    await shoot(view);
  }
  await visit(page, 'craps');
  await page.locator('.past').nth(Number(process.argv[3] ?? 0)).waitFor({ timeout: 0 });
  await shows(page, '.call', 'No more bets');
  await shows(page, '.call', 'Place your bets');
  for (const [chip, spot] of [[3, 'field:0'], [4, 'place:6'], [3, 'hardway_8:0'], [2, 'ats_tall:0'], [4, 'place:8']]) {
    await page.locator(`.tray [data-key="${chip}"]`).dispatchEvent('click');
    await page.locator(`[data-spot="${spot}"]`).dispatchEvent('click');
  }
  await page.locator('[data-spot="place:6"]').hover();
  await page.locator('.stake.pending').first().waitFor({ state: 'detached' });
  await shoot('table', false);
  await shoot('craps');
  if (problems.length > 0) console.error(problems);
}

try {
  await Promise.all([tour({ width: 1366, height: 650 }), tour({ width: 375, height: 740 })]);
} finally {
  await casino.close();
}
