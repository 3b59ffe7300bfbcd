// A million rows in sharded PostgreSQL, through HTTP. What the page shows is compared with what the database says.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Client } from 'pg';
import { axeFindings, describeInBrowser, eventually, screenshot } from '../harness/browser';
import { envWith, startVite, vite } from '../harness/start-vite';

const example = join(__dirname, '..', '..', '..', 'examples', 'cluster');
const whole = (number) => Number(number).toLocaleString('en-US');
const money = (number) => Number(number).toLocaleString('en-US', { minimumFractionDigits: 2 });

test('without PostgreSQL, the cluster example says what to install', () => {
  const env = envWith({ POSTGRES_BIN: example });
  const { status, stderr } = spawnSync(process.execPath, [vite], {
    cwd: example,
    env,
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([1, expect.stringContaining('apt install postgresql')]);
});

describeInBrowser('the cluster example', (open) => {
  let running, address, database, databaseUrl;
  beforeAll(async () => {
    running = startVite(example, [], { ROWS: '1000000' });
    let output = '';
    running.server.stdout.on('data', (chunk) => (output += chunk));
    address = await running.address;
    expect(output).toMatch(/Loading 1,000,000 rows \[#+\] 100%/);
    [databaseUrl] = /postgres:\/\/\S+/.exec(output);
    database = new Client({ connectionString: databaseUrl });
    await database.connect();
  });
  afterAll(async () => {
    await database.end();
    running.server.kill();
  });

  const ask = async (text) => (await database.query({ text, rowMode: 'array' })).rows;
  const cellsOf = (rows) =>
    rows.evaluateAll((all) =>
      all.map((row) => [...row.cells].map((cell) => cell.textContent.trim())),
    );
  const rowAt = (page, index) => page.locator(`tbody tr[data-virtual-index="${index}"]`);
  const customerAt = async (page, index) => (await cellsOf(rowAt(page, index)))[0]?.[1];
  const expectEventually = (read, expected) =>
    eventually(async () => expect(await read()).toEqual(expected));

  async function expectFigures(page, where = 'true') {
    const [[count, quantity, total]] = await ask(
      `select count(*), sum(quantity), sum(total) from orders where ${where}`,
    );
    const footer = async () => (await cellsOf(page.locator('tfoot tr')))[0]?.slice(-2);
    await expectEventually(footer, [whole(quantity), money(total)]);
    await expectEventually(
      () => page.locator('.grid-status span span').first().textContent(),
      where === 'true' ? `${whole(count)} rows` : `${whole(count)} of 1,000,000 rows`,
    );
  }

  async function expectGroups(page, where, most) {
    const groups = await ask(`select country, count(*), sum(quantity), sum(total) from orders
      where ${where} group by 1 order by 1 limit ${most}`);
    const shown = async () =>
      (await cellsOf(page.locator('tr.grid-group')))
        .slice(0, most)
        .map((cells) => [cells[1], ...cells.slice(-2)]);
    await expectEventually(
      shown,
      groups.map(([country, count, quantity, total]) => [
        `${country} ${whole(count)}`,
        whole(quantity),
        money(total),
      ]),
    );
  }

  /** Drags the scrollbar, and returns the index of a row that is then in view. */
  async function scrollToShare(page, share) {
    await page
      .locator('.grid-frame')
      .evaluate((frame, to) => (frame.scrollTop = frame.scrollHeight * to), share);
    await page.locator('.grid-unloaded').first().waitFor();
    return Number(
      await page.locator('tr[data-virtual-index]').nth(12).getAttribute('data-virtual-index'),
    );
  }

  test('groups, opens, filters, scrolls and edits', async () => {
    const page = await open(address);
    await expectFigures(page);
    await screenshot(page, 'cluster-first');

    const answers = [];
    page.on('response', (response) => response.url().includes('/api/') && answers.push(response));
    await page.getByLabel('Group by').selectOption({ label: 'Group by: Country' });
    await expectGroups(page, 'true', 10);
    expect(answers).toHaveLength(1);
    expect((await answers[0].body()).length).toBeLessThan(50_000);

    await page.getByLabel('Filter Total').fill('>=250');
    await page.getByRole('searchbox', { name: 'Search' }).fill('e');
    const where = "total >= 250 and (fold(customer) like '%e%' or fold(country) like '%e%')";
    await expectGroups(page, where, 1);
    await expectFigures(page, where);

    // The search has opened the groups.
    await page.getByRole('button', { name: 'Collapse all groups' }).click();
    await expectGroups(page, where, 10);
    await page.getByRole('button', { name: 'Children of Australia' }).click();
    const inGroup = `from orders where ${where} and country = 'Australia' order by id`;
    const [[id, customer]] = await ask(`select id, customer ${inGroup} limit 1`);
    await expectEventually(() => customerAt(page, 1), customer);
    await screenshot(page, 'cluster-grouped');
    expect(await axeFindings(page)).toEqual([]);

    const index = await scrollToShare(page, 0.6);
    const [[deep]] = await ask(`select customer ${inGroup} offset ${index - 1} limit 1`);
    await expectEventually(() => customerAt(page, index), deep);

    await page.locator('.grid-frame').evaluate((frame) => (frame.scrollTop = 0));
    await rowAt(page, 1).getByRole('gridcell').last().click();
    await page.keyboard.type('12345.67\n');
    await expectEventually(() => ask(`select total from orders where id = ${id}`), [['12345.67']]);
    await expectGroups(page, where, 1);
    await expectFigures(page, where);
    expect(await page.locator('.grid-notices').textContent()).toBe('');
  });

  test('the scrollbar spans all the rows, and a row far down can be edited', async () => {
    const page = await open(address);
    await page.getByRole('columnheader', { name: 'Total' }).click();
    const sorted = 'from orders order by total, id';
    await expectEventually(
      () => customerAt(page, 0),
      (await ask(`select customer ${sorted} limit 1`))[0][0],
    );

    const index = await scrollToShare(page, 0.7);
    await screenshot(page, 'cluster-placeholders');
    expect(Math.round(index / 50_000)).toBe(14);
    const [[id, customer]] = await ask(`select id, customer ${sorted} offset ${index} limit 1`);
    await expectEventually(() => customerAt(page, index), customer);

    await rowAt(page, index).getByRole('gridcell').nth(1).click();
    await page.keyboard.type('Far Down\n');
    await expectEventually(
      () => ask(`select customer from orders where id = ${id}`),
      [['Far Down']],
    );
    await screenshot(page, 'cluster-deep');

    await page.keyboard.press('Control+End');
    const [[last]] = await ask('select customer from orders order by total desc, id desc limit 1');
    await expectEventually(() => customerAt(page, 999_999), last);
    await page.keyboard.press('ArrowUp');
    await rowAt(page, 999_998).locator('[data-cursor]').waitFor();
  });

  test("a header's checklist, histogram, conditions and aggregate are answered by the database", async () => {
    const page = await open(address);
    async function choose(column, ...items) {
      await page.getByRole('button', { name: `Menu for ${column}` }).click();
      for (const item of items) await page.locator('[role^=menuitem]', { hasText: item }).click();
    }
    await expectFigures(page);

    await choose('Total', 'Filter…');
    await page.locator('.filter-histogram > span').first().click();
    const [, count] = (
      await page.locator('.filter-histogram > span').first().getAttribute('title')
    ).split(': ');
    const most = await page.getByLabel('To', { exact: true }).inputValue();
    await expectFigures(page, `total <= ${most}`);
    expect(await page.locator('.grid-status').textContent()).toMatch(`${count} of`);

    await page.getByRole('button', { name: 'Conditions' }).click();
    await page.getByLabel('Condition 1', { exact: true }).selectOption('below');
    await page.getByLabel('Value 1').fill('20');
    await page.getByLabel('Condition 2', { exact: true }).selectOption('above');
    await page.getByLabel('Value 2').fill('400');
    await page.getByRole('radio', { name: 'or' }).click();
    const either = '(total < 20 or total > 400)';
    await expectFigures(page, either);
    await page.keyboard.press('Escape');

    await choose('Country', 'Filter…');
    const counts = await ask(
      `select country, count(*) from orders where ${either} group by 1 order by 1 limit 5`,
    );
    await expectEventually(
      async () => (await page.locator('.filter-list li').allTextContents()).slice(0, 5),
      counts.map(([country, number]) => `${country} ${whole(number)}`),
    );
    await page.getByRole('checkbox', { name: 'Australia' }).click();
    const where = `${either} and country is distinct from 'Australia'`;
    await expectFigures(page, where);
    await page.keyboard.press('Escape');

    await choose('Total', 'Aggregate', 'Maximum');
    const [[highest]] = await ask(`select max(total) from orders where ${where}`);
    await expectEventually(
      () => page.locator('tfoot td').last().textContent(),
      `Maximum ${money(highest)}`,
    );
  });

  test('an export shows its progress, can be cancelled, and has every matching row', async () => {
    const page = await open(address);
    await page.getByRole('button', { name: 'Export CSV' }).click();
    await page.getByText(/Exporting… [1-9][\d,]+ of 1,000,000/).waitFor();
    await screenshot(page, 'cluster-export');
    await page.getByRole('button', { name: 'Cancel' }).click();
    await page.locator('.grid-export').waitFor({ state: 'detached' });

    await page.getByLabel('Filter Total').fill('<20');
    await expectFigures(page, 'total < 20');
    const download = page.waitForEvent('download');
    await page.getByRole('button', { name: 'Export CSV' }).click();
    const lines = readFileSync(await (await download).path(), 'utf8')
      .trim()
      .split('\r\n');
    const customers = await ask('select customer from orders where total < 20 order by id');
    expect(lines.slice(1).map((line) => line.split(',')[0])).toEqual(customers.flat());
  });

  test('the servers stop with the example', async () => {
    await database.end();
    await new Promise((resolve) => running.server.once('exit', resolve).kill('SIGINT'));
    await expect(new Client({ connectionString: databaseUrl }).connect()).rejects.toThrow(
      'ECONNREFUSED',
    );
  });
});
