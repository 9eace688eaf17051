import { readFile } from 'node:fs/promises';
import { expect, test } from '@playwright/test';
import { seriousFaults } from './support/axe';
import { openLesson, rowsOf, Workbench } from './support/workbench';

const SALES =
  'Sales by shop\r\n\r\nshop;day;amount\r\nKöln;01/02/2024;1,50\r\n=1+1;02/02/2024;20,00\r\n<b>Bonn</b>;03/02/2024;7,25\r\nKöln;04/02/2024;2,00\r\n';
const QUERY = 'SELECT shop, SUM(amount) AS total FROM sales GROUP BY shop';

test.afterEach(({ page }) => page.request.delete('/api/workspace').then(() => undefined));

test('a file is imported, queried, charted, exported and shared', async ({ page, browser }) => {
  await page.goto('/playground');
  const bench = new Workbench(page);
  await bench.button('Import').click();
  const dialog = page.getByRole('dialog');
  await dialog
    .getByLabel('File to import')
    .setInputFiles({ name: 'Sales.csv', mimeType: 'text/csv', buffer: Buffer.from(SALES, 'latin1') });
  await dialog.getByRole('button', { name: 'Day first: 1 February 2024' }).click();
  await expect(dialog.getByRole('columnheader')).toHaveText(['shopSTRING', 'dayDATE', 'amountDECIMAL(10, 2)']);
  await dialog.getByLabel('Event time').selectOption('day');
  await dialog.getByRole('button', { name: 'Import 4 rows' }).click();
  await expect(page.getByRole('list', { name: 'Tables' })).toContainText('sales4 records');

  await bench.run(QUERY);
  await bench.live.getByRole('button', { name: 'total' }).click();
  await expect
    .poll(() => rowsOf(bench.live))
    .toEqual([
      ['Köln', '3.50'],
      ['<b>Bonn</b>', '7.25'],
      ['=1+1', '20.00'],
    ]);
  await bench.button('Chart').click();
  const bars = page.getByRole('img', { name: 'Bar chart of total by shop' }).locator('rect');
  await expect(bars).toHaveCount(3);

  await bench.button('Pause the view').click();
  await page.request.post('/api/tables/sales/records', {
    data: { records: [{ values: { shop: 'Ulm', day: '2024-02-05 00:00:00', amount: 9 } }] },
  });
  await expect(page.getByText('Paused, with 1 change since')).toBeVisible();
  await expect(bars).toHaveCount(3);
  await bench.button('Pause the view').click();
  await expect(bars).toHaveCount(4);
  expect(await seriousFaults(page)).toEqual([]);

  await bench.button('Filter').click();
  await page.getByLabel('Filter the rows').fill('.00');
  await bench.button('Export').click();
  const download = page.waitForEvent('download');
  await dialog.getByRole('button', { name: 'Download' }).click();
  expect(await readFile(await (await download).path(), 'utf8')).toBe("\ufeffshop,total\r\nUlm,9.00\r\n'=1+1,20.00\r\n");
  await dialog.getByRole('button', { name: 'Close' }).click();

  await bench.button('Share').click();
  const link = await dialog.getByRole('textbox', { name: 'Link' }).inputValue();
  const friend = await browser.newPage();
  const runs: string[] = [];
  friend.on('request', (request) => request.url().endsWith('/api/run') && runs.push(request.url()));
  await friend.goto(link.slice(0, -12));
  await expect(friend.getByText('This link is damaged')).toBeVisible();
  for (const address of [link, link.replace('/playground', '/embed')]) {
    await friend.goto(address);
    await expect(new Workbench(friend).editor).toContainText(QUERY);
    await expect(new Workbench(friend).status).toHaveText('Not run yet');
  }
  expect(runs).toEqual([]);
  await friend.close();
});

test('a lesson’s editor opens here with its tables, and its tab outlasts a reload', async ({ page }) => {
  const bench = await openLesson(page, 'first-queries', 'Scratchpad');
  await bench.type('SELECT flight_id FROM flight_events');
  await bench.button('Open in playground').click();
  await expect(page.getByRole('list', { name: 'Tables' })).toContainText('flight_events');
  await page.reload();
  await expect(bench.editor).toContainText('SELECT flight_id FROM flight_events');
  await bench.run();
  expect((await rowsOf(bench.live)).length).toBeGreaterThan(0);
  await page.getByRole('tab', { name: 'History' }).click();
  await expect(page.getByRole('list', { name: 'History' })).toContainText('SELECT flight_id');
});
