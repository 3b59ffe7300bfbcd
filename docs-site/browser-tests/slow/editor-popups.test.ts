import { axeFindings, describeInBrowser, eventually, screenshot } from '../harness/browser';
import { cell } from '../harness/event-cells';
import { press } from '../harness/gestures';

/** Whether all four corners of an element are on the screen, with nothing over them. */
const isUncovered = (locator) =>
  locator.evaluate((element) => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const corners = [left + 6, right - 6].flatMap((x) =>
      [top + 6, bottom - 6].map((y) => document.elementFromPoint(x, y)),
    );
    return corners.every((found) => element.contains(found));
  });

describeInBrowser("the editors' pop-ups", (open) => {
  test.each([900, 700])(
    'in the last row of a virtual table, in a window of %d pixels, no pop-up is clipped',
    async (height) => {
      const page = await open(`${process.env.SITE_URL}#/edit`, {
        viewport: { width: 1360, height },
      });
      await page.locator('.table-frame').evaluate((box) => box.scrollTo(0, 1e6));
      const popup = page.locator('.editor-popup');

      for (const name of ['city', 'tags', 'notes']) {
        await cell(page, 199, name).click();
        await eventually(async () => expect(await isUncovered(popup)).toBe(true));
        expect(await axeFindings(page)).toEqual([]);
        await screenshot(page, `editor-${name}-${height}`, false);
        await press(page, 'Escape');
      }

      await cell(page, 199, 'price').click();
      await page.keyboard.type('1,5');
      await press(page, 'Enter', 'Tab');
      expect([await popup.textContent(), await isUncovered(popup)]).toEqual([
        expect.stringContaining('separates thousands'),
        true,
      ]);
    },
  );
});
