import { readFileSync } from 'node:fs';
import { describeInBrowser, eventually, expectColumn } from './harness/browser';

describeInBrowser('Open your CSV', (open) => {
  test('reads a legacy file, settles its doubts, and downloads what a search finds, and sends it nowhere', async () => {
    const page = await open(`${process.env.SITE_URL}#/csv`);
    const requests = [];
    page.on('request', (request) => {
      // The grid loads its CSV writer on demand, from the site's own files.
      const isOwnScript = /^assets\/[\w-]+\.js$/.test(
        request.url().replace(process.env.SITE_URL, ''),
      );
      if (request.url().startsWith('http') && !isOwnScript) requests.push(request.url());
    });

    const buffer = Buffer.from(
      'name;paid;day\r\n\x93Zo\xeb\x94;1.234,5;1/2/2025\r\n=1+1;-42;3/4/2025\r\nBo;7;5/6/2025\r\n',
      'latin1',
    );
    await page
      .getByLabel('Choose a file')
      .setInputFiles({ name: 'paid.csv', mimeType: 'text/csv', buffer });
    await expectColumn(page, 2, ['“Zoë”', '=1+1']);
    await page.getByText('could be 2025-02-01 or 2025-01-02').waitFor();
    await page.getByRole('button', { name: 'Day first' }).click();
    await expectColumn(page, 4, ['Feb 1, 2025']);

    await page.getByRole('searchbox', { name: 'Search', exact: true }).fill('4');
    await eventually(async () =>
      expect(await page.locator('tbody').textContent()).not.toContain('Bo'),
    );
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: 'Export CSV' }).click(),
    ]);
    expect(readFileSync(await download.path(), 'utf8')).toBe(
      "\ufeffname,paid,day\r\n“Zoë”,1234.5,2025-02-01\r\n'=1+1,-42,2025-04-03\r\n",
    );
    expect(requests).toEqual([]);
  });

  test('a dropped file with an open quote gets its cause, and a way past it', async () => {
    const page = await open(`${process.env.SITE_URL}#/csv`);
    const dataTransfer = await page.evaluateHandle(() => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(['a,b\n"6 nail,1\n'], 'nails.csv'));
      return transfer;
    });
    await page.locator('.drop-zone').dispatchEvent('drop', { dataTransfer });
    await page.getByText('Line 2: The quoted cell').waitFor();
    await page.getByRole('button', { name: 'Read quotes as text' }).click();
    await expectColumn(page, 2, ['"6 nail']);
  });
});
