import { expectSoon } from './browser';

/** Opens the `DataSet` application, and gives ways to work and to look at its grid. */
export async function openDataSet(
  open,
  { state = undefined, ...query } = {},
  options?,
  version = 19,
) {
  const parameters = new URLSearchParams({
    ...query,
    ...(state && { state: JSON.stringify(state) }),
  });
  const page = await open(`${process.env[`APPS_${version}_URL`]}?${parameters}#data-set`, options);
  await page.waitForFunction(() =>
    [...document.querySelectorAll('link[rel=stylesheet]')].every(({ sheet }) => sheet),
  );
  const frame = page.locator('.grid-frame');
  const nextFrames = () =>
    page.evaluate(
      () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
    );
  await nextFrames();

  return {
    page,
    frame,
    nextFrames,
    header: (name) => page.getByRole('columnheader', { name, exact: true }),
    /** The row counts from 0, and the column from 1. */
    cell: (row, column) =>
      page.locator(`[data-virtual-index="${row}"] > [aria-colindex="${column}"]`),
    headers: () => page.locator('th[data-column-id][data-column-index]').allTextContents(),
    widths: () =>
      page
        .locator('th[data-column-index]')
        .evaluateAll((all) => all.map(({ offsetWidth }) => offsetWidth)),
    /** The texts of the elements that are too narrow for them. */
    cutTexts: (selector) =>
      page
        .locator(selector)
        .evaluateAll((all) =>
          all
            .filter((one) => one.scrollWidth > one.clientWidth)
            .map(({ textContent }) => textContent),
        ),
    async scrollTo(position) {
      await frame.evaluate((element, to) => element.scrollTo(to), position);
      await nextFrames();
    },
    /** Opens a header's menu, and follows some of its items. */
    async choose(column, ...items) {
      await page.getByRole('button', { name: `Menu for ${column}`, exact: true }).click();
      await page.getByRole('menu').waitFor();
      for (const item of items)
        await page.locator('[role^=menuitem]', { hasText: item }).first().click();
    },
    expectStatus: (text) =>
      expectSoon(
        () => page.locator('.grid-status > [role=status] > :first-child').textContent(),
        text,
      ),
    /** The status that the films should have, going by a test of the page's own rows. */
    async statusFor(test) {
      const rows = await page.evaluate('window.rows');
      return `${rows.filter(test).length.toLocaleString('en-US')} of ${rows.length.toLocaleString('en-US')} rows`;
    },
  };
}
