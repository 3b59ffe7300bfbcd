// The page's half of the browser benchmarks. `in-browser.js` calls what this puts on `window`.
import { defined } from '../defined.js';
import { grids } from './grids.js';
import { feed, oneByOne } from './streams.js';
import { nextEvent, painted, watchTasks } from './timing.js';

const element = defined(document.getElementById('grid'));
const mountGrid = grids[location.hash === '#rowpipe' ? 'rowpipe' : 'ag-grid'];
/** @type {import('./grids.js').Row[]} */
let rows = [];
/** @type {import('./grids.js').MountedGrid} */
let grid;

const bench = {
  async load() {
    rows = await (await fetch('rows.json')).json();
  },

  /**
   * Resolves with the time until the first rows have been painted.
   *
   * @param {Omit<import('./grids.js').Setup, 'rows' | 'properties'> & { columnCount?: number }} setup
   */
  async mount({ columnCount, ...setup }) {
    const properties = Object.keys(defined(rows[0]))
      .filter((key) => key !== 'id')
      .slice(0, columnCount);
    const start = performance.now();
    grid = mountGrid(element, { ...setup, rows, properties });
    const paint = (await painted(() => grid.nameAt(0) !== undefined)) - start;
    await grid.settled();
    // As long as a user takes to look at the grid.
    await new Promise((resolve) => setTimeout(resolve, 500));
    return paint;
  },

  /**
   * Starts timing the next event: until the first rows show `names`, and until all is final.
   *
   * @param {string} type
   * @param {string[]} names
   */
  watch(type, names) {
    const longestTask = watchTasks();
    bench.timing = nextEvent(type).then(async (start) => {
      const shown = await painted(() => names.every((name, row) => grid.nameAt(row) === name));
      await grid.settled();
      const settled = performance.now();
      await painted();
      return { paint: shown - start, settled: settled - start, task: longestTask() };
    });
  },

  timing: Promise.resolve({ paint: 0, settled: 0, task: 0 }),

  feed: (/** @type {number} */ duration) => feed(grid, rows.length, duration),
  oneByOne: (/** @type {number} */ duration) => oneByOne(grid, rows.length, duration),

  /**
   * The time from frame to frame, while each brings ten new rows or about one new column into view.
   *
   * @param {boolean} [isSideways]
   */
  async scrollFrames(isSideways) {
    const scroller = [element, ...element.querySelectorAll('*')].find((part) =>
      isSideways
        ? part.scrollWidth > 2 * element.clientWidth &&
          /auto|scroll/.test(getComputedStyle(part).overflowX)
        : part.scrollHeight > 2 * element.clientHeight &&
          /auto|scroll/.test(getComputedStyle(part).overflowY),
    );
    if (!scroller) throw new Error('Nothing in the grid scrolls.');
    const textBefore = element.textContent;
    const times = [];
    for (let frame = 0, last = await new Promise(requestAnimationFrame); frame < 240; frame++) {
      if (isSideways) scroller.scrollLeft += 120;
      else scroller.scrollTop += 320;
      const now = await new Promise(requestAnimationFrame);
      times.push(now - last);
      last = now;
    }
    if (element.textContent === textBefore) throw new Error('Scrolling drew no new cells.');
    return times;
  },
};

/** @typedef {typeof bench} Bench */
window.bench = bench;
