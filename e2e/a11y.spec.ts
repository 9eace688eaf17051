import { expect, test } from '@playwright/test';
import { seriousFaults } from './support/axe';
import { openLesson } from './support/workbench';

for (const colorScheme of ['light', 'dark'] as const) {
  test(`axe finds no serious fault in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    const bench = await openLesson(page, 'changelog-modes', 'example:changelog-modes/upsert-delete');
    await expect(page.locator('html')).toHaveAttribute('data-theme', colorScheme);
    await bench.editor.waitFor();
    await bench.run();
    expect(await seriousFaults(page)).toEqual([]);

    await page.goto('/');
    expect(await seriousFaults(page)).toEqual([]);
    await page.request.delete('/api/workspace');
  });
}

test('the keyboard runs a selection, and Tab leaves the editor', async ({ page }) => {
  const bench = await openLesson(page, 'first-queries', 'Scratchpad');
  await bench.type('not sql;\nSHOW TABLES');
  await page.keyboard.press('Shift+Home');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(bench.live).toContainText('flight_events');
  await page.keyboard.press('Tab');
  await expect(bench.button('Run')).toBeFocused();
  await page.request.delete('/api/workspace');
});

test('the chosen theme is there before any of the page’s scripts load', async ({ page }) => {
  await page.goto('/progress');
  await expect(page.getByRole('button', { name: 'Export' })).toBeEnabled();
  await page.getByRole('button', { name: 'Use the dark theme' }).click();
  await page.route('**/*.js', (route) => route.abort());
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
});
