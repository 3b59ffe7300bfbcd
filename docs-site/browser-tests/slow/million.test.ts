import {
  columnTexts,
  describeInBrowser,
  eventually,
  expectColumn,
  expectSoon,
  rowsDrawn,
  screenshot,
} from '../harness/browser';

describeInBrowser('the examples with a million rows', (open) => {
  test('a million rows scroll to their end, and each step shows its time', async () => {
    const page = await open(`${process.env.SITE_URL}#/million`);
    expect(await page.locator('table').getAttribute('aria-rowcount')).toBe('1081865');
    await page.locator('.table-frame').evaluate((frame) => frame.scrollTo(0, 1e9));
    await page.locator('tr[aria-rowindex="1081865"]').waitFor();

    await page.getByLabel('Go to row').fill('500000');
    await page.locator('tr[aria-rowindex="500001"]').waitFor();

    await page.getByRole('searchbox').fill('tampere');
    await page.getByRole('columnheader', { name: 'City' }).click();
    await expectColumn(page, 1, ['Tampere', 'Tampere 2', 'Tampere 3']);
    await page.getByRole('searchbox').fill('san');
    await expectColumn(page, 1, [expect.not.stringMatching(/^Tampere/)]);
    await expectSoon(
      () => page.locator('.timings dd').allTextContents(),
      Array(3).fill(expect.stringMatching(/^[\d,.]+ ms/)),
    );
    await screenshot(page, 'million-searched');
  });

  test('a worker sorts a million rows while the page goes on drawing, and gives more at the end', async () => {
    const page = await open(`${process.env.SITE_URL}#/worker`);
    await page.getByText('200 of 1,081,864 loaded').waitFor();
    // While the request is kept from the worker, the page draws frames and sorts nothing itself.
    await page.evaluate(() => {
      const { postMessage } = Worker.prototype;
      const held = [];
      Worker.prototype.postMessage = function (...message) {
        held.push(() => postMessage.apply(this, message));
      };
      window.release = () => {
        Worker.prototype.postMessage = postMessage;
        held.forEach((send) => send());
      };
    });
    const unsorted = await columnTexts(page, 1);
    await page.locator('th').first().click();
    await page.evaluate(async () => {
      for (let frame = 0; frame < 6; frame++) await new Promise(requestAnimationFrame);
    });
    expect(await page.locator('[aria-busy=true]').count()).toBe(1);
    expect(await columnTexts(page, 1)).toEqual(unsorted);
    await page.evaluate('release()');
    await rowsDrawn(page);
    expect(await columnTexts(page, 1)).not.toEqual(unsorted);

    await page.getByRole('searchbox').pressSequentially('lodz poland');
    await expectColumn(page, 2, ['Poland']);
    await page.getByRole('searchbox').fill('finland');
    await expectColumn(page, 2, ['Finland']);
    await page.getByRole('region').evaluate((box) => box.scrollTo(0, 1e6));
    await eventually(async () =>
      expect(await page.getByRole('status').textContent()).toMatch(/^400 of/),
    );
  });
});
