// What a user does to a grid in the browser, and which rows it then has to show.
import { foldAccents } from 'searchtabular/rows';
import { defined } from './defined.js';
import { median } from './measure.js';
import { KEYSTROKES } from './works.js';

/**
 * @typedef {{ name: string } & Record<string, unknown>} Row
 * @typedef {Parameters<Window['bench']['mount']>[0]} Setup
 * @typedef {Record<string, number>} Figures By the label of their line.
 *
 * @typedef {object} Visit
 * @property {import('playwright-core').Page} page It has loaded the rows, and has no grid yet.
 * @property {Row[]} rows
 * @property {boolean} isOurs
 * @property {() => Promise<number>} usedBytes
 *
 * @typedef {object} Gesture
 * @property {(visit: Visit) => Promise<Figures>} run
 * @property {boolean} [isRepeated] A visit times it only once, so it takes several.
 * @property {boolean} [isAlone] It runs on our grid only.
 * @property {boolean} [isWide] It runs on the table of a thousand columns.
 */

/** More rows than either grid has in view would never be drawn. */
const CHECKED_ROWS = 12;

const { compare } = new Intl.Collator('en', { numeric: true });
/** @type {WeakMap<Row[], Row[]>} */
const sortedRows = new WeakMap();

/** @param {Row[]} rows */
function byName(rows) {
  if (!sortedRows.has(rows))
    sortedRows.set(
      rows,
      rows.toSorted((a, b) => compare(a.name, b.name)),
    );
  return defined(sortedRows.get(rows));
}

/**
 * The names of the first rows that hold a text. We ignore accents, and AG Grid only case.
 *
 * @param {Visit} visit
 * @param {Row[]} rows
 */
function firstNames({ isOurs }, rows, text = '') {
  const fold = isOurs ? foldAccents : (/** @type {string} */ cell) => cell.toUpperCase();
  const names = [];
  for (const { id, ...row } of rows) {
    if (Object.values(row).some((cell) => fold(String(cell)).includes(fold(text))))
      names.push(row.name);
    if (names.length === CHECKED_ROWS) break;
  }
  return names;
}

/**
 * @param {Visit} visit
 * @param {string} type The event that starts the clock.
 * @param {string[]} names
 * @param {() => Promise<unknown>} act
 */
async function time({ page }, type, names, act) {
  await page.evaluate((wanted) => window.bench.watch(wanted.type, wanted.names), { type, names });
  await act();
  return page.evaluate(() => window.bench.timing);
}

/** @type {(label: string, timing: { paint: number, settled: number, task: number }) => Figures} */
const figuresOf = (label, { paint, settled, task }) => ({
  [`${label}, ms`]: paint,
  [`${label}: until all is final, ms`]: settled,
  [`${label}: longest task, ms`]: task,
});

/** @type {(visit: Visit, setup?: Setup) => Promise<number>} */
const mount = ({ page }, setup = {}) => page.evaluate((own) => window.bench.mount(own), setup);

/** @type {(visit: Visit, text: string, rows: Row[]) => ReturnType<typeof time>} */
async function search(visit, text, rows) {
  const input = visit.page.locator('input[type=search]');
  await input.selectText();
  const names = firstNames(visit, rows, text);
  return time(visit, 'input', names, () => visit.page.keyboard.insertText(text));
}

/** @type {(label: string, setup?: Setup) => Gesture['run']} */
const firstSearch = (label, setup) => async (visit) => {
  await mount(visit, setup);
  const rows = setup?.sortBy ? byName(visit.rows) : visit.rows;
  return figuresOf(label, await search(visit, 'san', rows));
};

/** @type {Gesture['run']} */
async function sortAndType(visit) {
  const { page, rows } = visit;
  const before = await visit.usedBytes();
  await mount(visit);
  const header = page.locator('.ag-header-cell[col-id=name], th.sort').first();
  const descending = byName(rows).toReversed();
  const sort = await time(visit, 'pointerup', firstNames(visit, byName(rows)), () =>
    header.click(),
  );
  const reverse = await time(visit, 'pointerup', firstNames(visit, descending), () =>
    header.click(),
  );

  await search(visit, 'berg', descending);
  await page.locator('input[type=search]').selectText();
  /** @type {Awaited<ReturnType<typeof time>>[]} */
  const keys = [];
  for (const text of KEYSTROKES) {
    const names = firstNames(visit, descending, text);
    keys.push(await time(visit, 'keydown', names, () => page.keyboard.press(defined(text.at(-1)))));
  }
  const slowest = (/** @type {'paint' | 'settled' | 'task'} */ part) =>
    Math.max(...keys.map((key) => key[part]));
  const key = { paint: slowest('paint'), settled: slowest('settled'), task: slowest('task') };

  return {
    ...figuresOf('First sort by name', sort),
    ...figuresOf('Reversing the sort', reverse),
    'A later keystroke, median, ms': median(keys.map(({ paint }) => paint)),
    'A later keystroke of one letter, ms': defined(keys[0]).paint,
    ...figuresOf('The slowest keystroke', key),
    'Memory beyond the rows, bytes a row': ((await visit.usedBytes()) - before) / rows.length,
  };
}

/** @type {(visit: Visit, key: string, names?: string[]) => ReturnType<typeof time>} */
const press = (visit, key, names = []) =>
  time(visit, 'keydown', names, () => visit.page.keyboard.press(key));

/** @param {Visit} visit */
const clickFirstName = ({ page }) =>
  page.locator('[row-index="0"] [col-id="name"], [data-virtual-index="0"] > :nth-child(2)').click();

/** @type {(visit: Visit, setup?: Setup) => Promise<void>} */
async function focusFirstName(visit, setup) {
  await mount(visit, { ...setup, sortBy: 'name' });
  await clickFirstName(visit);
}

/** @type {(label: string, setup?: Setup) => Gesture['run']} */
const edit = (label, setup) => async (visit) => {
  await focusFirstName(visit, setup);
  const edits = [];
  const names = [];
  for (let count = 0; count < 9; count++) {
    for (const key of ['F2', 'Control+a', 'Q', `${count}`]) await press(visit, key);
    names.push(`Q${count}`);
    edits.push(await press(visit, 'Enter', names));
  }
  return {
    [`${label}, ms`]: median(edits.map(({ paint }) => paint)),
    [`${label}: longest task, ms`]: Math.max(...edits.map(({ task }) => task)),
  };
};

/** @type {Gesture['run']} */
async function moveAndScroll(visit) {
  await focusFirstName(visit);
  const moves = [];
  for (let move = 0; move < 60; move++)
    moves.push(await press(visit, move < 30 ? 'ArrowDown' : 'ArrowUp'));
  const frames = await visit.page.evaluate(() => window.bench.scrollFrames());
  frames.sort((a, b) => a - b);

  return {
    'A move of the cursor, ms': median(moves.map(({ paint }) => paint)),
    'A frame while scrolling, median, ms': median(frames),
    'A frame while scrolling, 95th percentile, ms': defined(
      frames[Math.floor(frames.length * 0.95)],
    ),
  };
}

/** @param {number[]} values */
const mean = (values) => values.reduce((a, b) => a + b) / values.length;

/**
 * Keys are averaged, since only some of them bring new columns into view.
 *
 * @type {(columnCount: number) => Gesture['run']}
 */
const showColumns = (columnCount) => async (visit) => {
  const label = `${columnCount.toLocaleString('en')} columns`;
  const paint = await mount(visit, { columnCount });
  await clickFirstName(visit);
  const down = [];
  const across = [];
  for (let move = 0; move < 40; move++) down.push((await press(visit, 'ArrowDown')).paint);
  for (let move = 0; move < 36; move++) {
    const isReturning = Math.floor(move / (columnCount - 1)) % 2 === 1;
    across.push((await press(visit, isReturning ? 'ArrowLeft' : 'ArrowRight')).paint);
  }
  const frames =
    columnCount > 10 && (await visit.page.evaluate(() => window.bench.scrollFrames(true)));

  return {
    [`${label}: first paint, ms`]: paint,
    [`${label}: a move down, mean, ms`]: mean(down),
    [`${label}: a move across, mean, ms`]: mean(across),
    ...(frames && { [`${label}: a frame while scrolling sideways, mean, ms`]: mean(frames) }),
  };
};

/** @type {(label: string, setup?: Setup) => Gesture['run']} */
const stream = (label, setup) => async (visit) => {
  const { page, rows } = visit;
  const duration = Math.min(5000, rows.length / 5);
  await mount(visit, { ...setup, sortBy: 'population' });
  const oneByOne = await page.evaluate((own) => window.bench.oneByOne(own), duration);
  const { rate, fps, task } = await page.evaluate((own) => window.bench.feed(own), duration);
  return {
    [`${label}, 20,000 a second: frames a second`]: fps,
    [`${label}, 20,000 a second: taken in a second`]: rate,
    [`${label}, 20,000 a second: longest task, ms`]: task,
    [`${label}, one batch at a time: taken in a second`]: oneByOne,
  };
};

/** @type {Gesture['run']} */
async function selectAll(visit) {
  await mount(visit, { selectable: true, sortBy: 'name' });
  /** @param {number} index */
  const tick = (index) =>
    time(visit, 'pointerup', [], () => visit.page.locator('[type=checkbox]').nth(index).click());
  return {
    'Ticking one row, ms': (await tick(1)).paint,
    'Ticking all rows, ms': (await tick(0)).paint,
    'Unticking one of them, ms': (await tick(2)).paint,
  };
}

/** @type {Record<string, Gesture>} */
export const gestures = {
  gridSearch: { isRepeated: true, run: firstSearch('First search') },
  gridSortedSearch: {
    isRepeated: true,
    run: firstSearch('First search of sorted rows', { sortBy: 'name' }),
  },
  gridSort: { isRepeated: true, run: sortAndType },
  gridEdit: { run: edit('A committed edit') },
  gridEditArray: { run: edit('A committed edit, with onRowsChange', { copiesRows: true }) },
  gridScroll: { run: moveAndScroll },
  gridStream: { run: stream('Updates') },
  gridStreamGroups: { run: stream('Updates in groups', { isGrouped: true }), isAlone: true },
  gridSelect: { run: selectAll, isAlone: true },
  gridWide: {
    isRepeated: true,
    run: firstSearch('First search of 1,000 columns, 10 shown', { shown: 10 }),
    isWide: true,
  },
  gridTenColumns: { isRepeated: true, run: showColumns(10), isWide: true },
  gridAllColumns: { isRepeated: true, run: showColumns(1000), isWide: true },
  gridWideShown: { run: firstSearch('First search of 1,000 columns, all shown'), isWide: true },
};
