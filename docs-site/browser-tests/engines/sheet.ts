import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually, expectSoon } from '../harness/eventually';
import { cellSelector, focusedCell, LABELS } from '../harness/sheet-cells';
import { SCREENSHOT_FOLDER } from '../harness/screenshots';

export const openSheet = (driver, query = '') => openGrid(driver, `?${query}#sheet`);
export const openDataSet = (driver, query) => openGrid(driver, `?${query}#data-set`);

/** Opens an application with a driver, and returns ways to use its grid. Those that take a label are for `Sheet`. */
async function openGrid(driver, address) {
  await driver.goto(`${process.env.APPS_19_URL}${address}`);

  /** A point of an element on the screen, by shares of its width and height. */
  const pointOf = (selector, across = 0.5, down = 0.5) =>
    eventually(async () => {
      const { x, y, width, height } = await driver.evaluate(
        (wanted) => document.querySelector(wanted).getBoundingClientRect().toJSON(),
        selector,
      );
      return { x: x + width * across, y: y + height * down };
    });
  const textsOf = (selector) =>
    driver.evaluate(
      (wanted) => Array.from(document.querySelectorAll(wanted), (node) => node.textContent),
      selector,
    );

  /** The first and the last row in view. Each is `null` where no row is drawn. */
  const rowsInView = () =>
    driver.evaluate(() => {
      const edge = (selector) => document.querySelector(selector).getBoundingClientRect();
      return [edge('thead').bottom + 3, edge('tfoot').top - 3].map((y) => {
        const row = document.elementFromPoint(edge('.grid-frame').left + 300, y).closest('tr');
        return row?.dataset.virtualIndex ? Number(row.dataset.virtualIndex) : null;
      });
    });

  async function drag(from, to) {
    await driver.moveMouse(from);
    await driver.mouseDown();
    await driver.moveMouse({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 });
    await driver.moveMouse(to);
    await driver.mouseUp();
  }

  async function click(selector) {
    await driver.moveMouse(await pointOf(selector));
    await driver.mouseDown();
    await driver.mouseUp();
  }

  async function press(...combinations) {
    for (const keys of combinations) await driver.pressTogether(keys.split('+'));
  }

  await pointOf('tbody tr');
  return {
    pointOf,
    textsOf,
    rowsInView,
    drag,
    click,
    press,
    type: (text) => press(...text),
    async wheel(deltaX, deltaY) {
      const point = await pointOf('.grid-frame', 0.6, 0.6);
      await driver.moveMouse(point);
      await driver.wheel(point, deltaX, deltaY);
    },
    scrollTo: (top) =>
      driver.evaluate((y) => document.querySelector('.grid-frame').scrollTo(0, y), top),
    expectTexts: (label, wanted) =>
      expectSoon(
        async () => (await textsOf(cellSelector(undefined, label))).slice(0, wanted.length),
        wanted,
      ),
    expectValues: (property, wanted) =>
      expectSoon(
        () => driver.evaluate((key) => window.rows.map((row) => row[key]), property),
        wanted,
      ),
    expectFocus: (wanted) => expectSoon(() => driver.evaluate(focusedCell, LABELS), wanted),
    expectRange: (top, left, bottom, right) =>
      expectSoon(() => driver.evaluate(() => window.range), { top, left, bottom, right }),
    async screenshot(name) {
      if (!process.env.SCREENSHOTS) return;
      mkdirSync(SCREENSHOT_FOLDER, { recursive: true });
      writeFileSync(join(SCREENSHOT_FOLDER, `${name}.png`), await driver.screenshot());
    },
  };
}
