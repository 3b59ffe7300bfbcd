import { eventually } from './browser';
import { press } from './gestures';

const LABELS = ['Name', 'Size', 'Kind', 'Due', 'Done', 'Stars', 'Note'];

/** Opens the `Sheet` application, and gives ways to look at its grid. */
export async function openSheet(open, query = '', options = {}, version = 19) {
  const page = await open(`${process.env[`APPS_${version}_URL`]}?${query}#sheet`, {
    permissions: ['clipboard-read', 'clipboard-write'],
    ...options,
  });
  const cells = (row) => `tr[data-virtual-index${row === undefined ? '' : `="${row}"`}] > td`;
  const nth = (label) => `:nth-last-child(${LABELS.length - LABELS.indexOf(label)})`;
  const same = (read) => (wanted) => eventually(async () => expect(await read()).toEqual(wanted));

  return {
    page,
    cell: (row, label) => page.locator(cells(row) + nth(label)),
    header: (name) => page.getByRole('columnheader', { name, exact: true }),
    expectTexts: (label, wanted) =>
      same(async () =>
        (await page.locator(cells() + nth(label)).allTextContents()).slice(0, wanted.length),
      )(wanted),
    /** The owner's rows. */
    expectValues: (property, wanted) =>
      same(() => page.evaluate((key) => window.rows.map((row) => row[key]), property))(wanted),
    /** The focused cell, as its row and its column's label. It has to be wholly in view. */
    expectFocus: same(() =>
      page.evaluate((labels) => {
        const cell = document.activeElement.closest('td, th');
        if (!cell) return document.activeElement.textContent;
        const line = cell.parentElement;
        const { left, right, top, bottom } = cell.getBoundingClientRect();
        const isSeen = [
          [left + 3, top + 3],
          [right - 12, bottom - 3],
        ].every(([x, y]) => cell.contains(document.elementFromPoint(x, y)));
        const row = line.dataset.virtualIndex ?? (cell.localName === 'th' ? 'header' : 'filter');
        return `${row} ${labels.at(cell.cellIndex - line.cells.length) ?? 'own'}${isSeen ? '' : ' hidden'}`;
      }, LABELS),
    ),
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
