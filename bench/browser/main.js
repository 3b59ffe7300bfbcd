// The page's half of the browser benchmarks. `in-browser.js` calls what this puts on `window`.
import agGrid, { createGrid } from '../contenders/ag-grid.js';
import rowpipe from '../contenders/rowpipe.js';
import { defined } from '../defined.js';
import { measure } from '../measure.js';
import { works } from '../works.js';
import { editableGrids } from './editable-grids.js';
import { mountTable } from './rowpipe-table.js';

const grid = defined(document.getElementById('grid'));
const input = defined(document.querySelector('input'));
/** @type {Promise<import('../data.js').City[]>} */
const loaded = fetch('rows.json').then((response) => response.json());
const isOurs = location.hash === '#rowpipe';

/** Resolves once the next frame has been painted. */
const afterPaint = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** @type {(rows: import('../data.js').City[]) => (text: string) => void} */
function mountGrid(rows) {
  const api = createGrid(grid, rows);
  api.applyColumnState({ state: [{ colId: 'name', sort: 'asc' }] });
  return (text) => api.setGridOption('quickFilterText', text);
}

/** @type {Pick<Window, 'measure' | 'mount' | 'mountEditable' | 'scrollFrames'>} */
const actions = {
  measure: async (name) => measure(defined(works[name]), isOurs ? rowpipe : agGrid, await loaded),

  /** Draws a sorted table with warm caches, and wires the input to it. */
  async mount() {
    const search = isOurs ? mountTable(grid, await loaded) : mountGrid(await loaded);
    for (const text of ['', 'berg', '']) search(text);
    input.addEventListener('input', () => search(input.value));
    input.addEventListener('keydown', ({ timeStamp }) => {
      window.lastKey = new Promise((resolve) =>
        input.addEventListener('input', resolve, { once: true }),
      )
        .then(afterPaint)
        .then(() => performance.now() - timeStamp);
    });
    await afterPaint();
  },

  /** Draws an editable grid, and notes the time from each key to the next paint. */
  async mountEditable() {
    defined(editableGrids[location.hash.slice(1)])(grid, await loaded);
    /** @param {KeyboardEvent} event */
    const noteKey = ({ timeStamp }) =>
      void (window.lastKey = afterPaint().then(() => performance.now() - timeStamp));
    addEventListener('keydown', noteKey, true);
    await afterPaint();
  },

  /** The time from frame to frame, while each brings ten new rows into view. */
  async scrollFrames() {
    const scroller = [grid, ...grid.querySelectorAll('*')].find(
      (element) =>
        element.scrollHeight > 2 * grid.clientHeight &&
        /auto|scroll/.test(getComputedStyle(element).overflowY),
    );
    if (!scroller) throw new Error('Nothing in the grid scrolls.');
    const textBefore = grid.textContent;
    const times = [];
    for (let frame = 0, last = await new Promise(requestAnimationFrame); frame < 240; frame++) {
      scroller.scrollTop += 320;
      const now = await new Promise(requestAnimationFrame);
      times.push(now - last);
      last = now;
    }
    if (grid.textContent === textBefore) throw new Error('Scrolling drew no new rows.');
    return times;
  },
};
Object.assign(window, actions);
