import { expectSoon } from './browser';
import { press } from './gestures';
import { cellSelector, focusedCell, LABELS } from './sheet-cells';

/** Opens the `Sheet` application, and gives ways to look at its grid. */
export async function openSheet(open, query = '', options?, version = 19) {
  const page = await open(`${process.env[`APPS_${version}_URL`]}?${query}#sheet`, options);
  const same = (read) => (wanted) => expectSoon(read, wanted);

  return {
    page,
    cell: (row, label) => page.locator(cellSelector(row, label)),
    header: (name) => page.getByRole('columnheader', { name, exact: true }),
    expectTexts: (label, wanted) =>
      same(async () =>
        (await page.locator(cellSelector(undefined, label)).allTextContents()).slice(
          0,
          wanted.length,
        ),
      )(wanted),
    /** The owner's rows. */
    expectValues: (property, wanted) =>
      same(() => page.evaluate((key) => window.rows.map((row) => row[key]), property))(wanted),
    expectFocus: same(() => page.evaluate(focusedCell, LABELS)),
    expectRange: (top, left, bottom, right) =>
      same(() => page.evaluate('window.range'))({ top, left, bottom, right }),
    expectNotice: (text) => page.locator('.grid-notices').getByText(text).first().waitFor(),
  };
}

/** Waits for a save, settles it, and gives its kind and the rows that it was called with. */
export async function settle(page, index, how = 'resolve', value?) {
  await page.waitForFunction((count) => window.saves?.length > count, index);
  return page.evaluate(
    ([at, method, given]) => {
      const { kind, rows, [method]: end } = window.saves[at];
      end(method === 'reject' ? Object.assign(new Error('No.'), given) : given);
      return [kind, ...rows.map(({ id, name, size }) => `${id} ${name} ${size}`)];
    },
    [index, how, value],
  );
}

export async function enter(page, cell, text) {
  await cell.click();
  await page.keyboard.type(text);
  await press(page, 'Enter');
}
