import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describeInBrowser, eventually, expectColumn, screenshot } from '../harness/browser';
import { startVite } from '../harness/start-vite';

describeInBrowser('the SQL example', (open) => {
  const folder = mkdtempSync(join(tmpdir(), 'rowpipe-sql-'));
  const example = join(__dirname, '..', '..', '..', 'examples', 'sql');
  let running;
  async function start() {
    running = startVite(example, [], { DATABASE: join(folder, 'cities.db'), ROWS: '5000' });
    return open(await running.address);
  }
  afterAll(() => {
    running?.server.kill();
    rmSync(folder, { recursive: true, force: true });
  });

  test('edits outlast a restart', async () => {
    const page = await start();
    await page.getByRole('searchbox', { name: 'Search' }).fill('lodz');
    await expectColumn(page, 2, ['Łódź']);
    await page.getByRole('gridcell', { name: 'Łódź' }).click();
    // The second edit of the row needs the version that the first one gave it.
    await page.keyboard.type('Qboat');
    await page.keyboard.press('Tab');
    await page.keyboard.type('Polska\n');
    await page.getByRole('button', { name: 'Add a row' }).click();
    await page.locator('.grid-catcher:focus[aria-label="City: "]').waitFor();
    await page.keyboard.type('Qboatville\n');
    await eventually(async () =>
      expect(await page.locator('[data-status=pending]').count()).toBe(0),
    );
    expect(await page.locator('.grid-notices').textContent()).toBe('');
    await screenshot(page, 'sql-example');
    await page.close();
    await new Promise((resolve) => running.server.once('exit', resolve).kill());

    const again = await start();
    await again.getByRole('searchbox', { name: 'Search' }).fill('qboat');
    await expectColumn(again, 2, ['Qboat', 'Qboatville']);
    await expectColumn(again, 3, ['Polska', '']);
  });
});
