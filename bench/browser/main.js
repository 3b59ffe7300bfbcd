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

  /** @param {Omit<import('./grids.js').Setup, 'rows' | 'properties'>} setup */
  async mount(setup) {
    const properties = Object.keys(defined(rows[0])).filter((key) => key !== 'id');
    grid = mountGrid(element, { ...setup, rows, properties });
    await grid.settled();
    await painted(() => grid.nameAt(0) !== undefined);
    // As long as a user takes to look at the grid.
    await new Promise((resolve) => setTimeout(resolve, 500));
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

  /** The time from frame to frame, while each brings ten new rows into view. */
  async scrollFrames() {
    const scroller = [element, ...element.querySelectorAll('*')].find(
      (part) =>
        part.scrollHeight > 2 * element.clientHeight &&
        /auto|scroll/.test(getComputedStyle(part).overflowY),
    );
    if (!scroller) throw new Error('Nothing in the grid scrolls.');
    const textBefore = element.textContent;
    const times = [];
    for (let frame = 0, last = await new Promise(requestAnimationFrame); frame < 240; frame++) {
      scroller.scrollTop += 320;
      const now = await new Promise(requestAnimationFrame);
      times.push(now - last);
      last = now;
    }
    if (element.textContent === textBefore) throw new Error('Scrolling drew no new rows.');
    return times;
  },
};

/** @typedef {typeof bench} Bench */
window.bench = bench;
