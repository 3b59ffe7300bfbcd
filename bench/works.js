/**
 * @typedef {import('./data.js').City} City
 *
 * @typedef {object} Trial One timed action. What comes before it is not timed.
 * @property {() => unknown} run
 * @property {() => unknown[]} result What to compare, such as the ids of the rows in order.
 * @property {() => void} [close]
 *
 * @typedef {{ text?: string, sort?: [property: string, direction: 'asc' | 'desc'][], rows?: City[] }} View
 *
 * @typedef {object} Table A contender, holding rows.
 * @property {(view: View) => void} show Applies the parts of a view that are given.
 * @property {() => number[]} ids
 * @property {() => void} [close]
 *
 * @typedef {import('@rowpipe/common').RowTransform<Partial<City>>} Step A tree's rows lack most fields.
 *
 * @typedef {object} Contender
 * @property {(rows: City[], options: { cache: boolean }) => Table} open
 * @property {(rows: City[]) => Trial} [group]
 * @property {typeof import('original-treetabular')} [tree]
 * @property {(text: string) => [Step, Step]} [treeSteps] A search, and a sort by name.
 *
 * @typedef {object} Work
 * @property {string} label
 * @property {(contender: Contender, rows: City[]) => Trial | undefined} prepare
 * @property {Record<string, number>} [targets] How many times faster than each peer we mean to be.
 * @property {string[]} [unordered] Contenders whose order is their own, so only their rows are compared.
 * @property {number} [steps] The time is divided by this.
 * @property {number[]} [sizes] In place of the usual ones. Peers run the first only.
 * @property {string[]} [only]
 */
import { shuffled, toTree } from './data.js';
import { defined } from './defined.js';

/** @type {View} */
const BY_NAME = { sort: [['name', 'asc']] };
export const KEYSTROKES = ['s', 'sa', 'san', 'sant', 'santa'];

/**
 * @param {{ cache: boolean, before?: View[], timed: (rows: City[]) => View[] }} plan
 * @returns {Work['prepare']}
 */
const showing =
  ({ cache, before = [], timed }) =>
  (contender, rows) => {
    const table = contender.open(rows, { cache });
    before.forEach(table.show);
    const views = timed(rows);
    function result() {
      // AG Grid searches upper-cased text, where ß is SS, so it rightly finds a few more rows.
      const exempt = new Set(
        views.some(({ sort }) => sort)
          ? []
          : rows.filter(({ name }) => name.includes('ß')).map(({ id }) => id),
      );
      return table.ids().filter((id) => !exempt.has(id));
    }
    return { run: () => views.forEach(table.show), result, close: table.close };
  };

/**
 * @param {() => { id: number }[]} run
 * @returns {Trial}
 */
function trialOf(run) {
  /** @type {{ id: number }[]} */
  let rows = [];
  return { run: () => (rows = run()), result: () => rows.map(({ id }) => id) };
}

/** @type {Record<string, Work>} */
export const works = {
  search: {
    label: 'Search all columns, no cache',
    prepare: showing({ cache: false, timed: () => [{ text: 'san' }] }),
    targets: { originals: 6 },
  },
  sortName: {
    label: 'First sort by name',
    prepare: showing({ cache: false, timed: () => [BY_NAME] }),
    targets: { originals: 1.5 },
    unordered: ['originals'],
  },
  sortTwo: {
    label: 'Sort by country, then population',
    prepare: showing({
      cache: false,
      timed: () => [
        {
          sort: [
            ['country', 'asc'],
            ['population', 'desc'],
          ],
        },
      ],
    }),
    targets: { originals: 8 },
  },
  buildSearch: {
    label: 'First search, filling the cache',
    prepare: showing({ cache: true, timed: () => [{ text: 'san' }] }),
    only: ['rowpipe'],
  },
  buildSort: {
    label: 'First sort by name, filling the cache',
    prepare: showing({ cache: true, timed: () => [BY_NAME] }),
    only: ['rowpipe'],
  },
  keystroke: {
    label: 'A keystroke in search-then-sort, warm',
    prepare: showing({
      cache: true,
      before: [BY_NAME, { text: 'berg' }],
      timed: () => KEYSTROKES.map((text) => ({ text })),
    }),
    steps: KEYSTROKES.length,
    targets: { originals: 50, 'AG Grid': 3 },
    unordered: ['originals'],
  },
  firstKey: {
    label: 'The widest keystroke alone, warm',
    prepare: showing({
      cache: true,
      before: [BY_NAME, { text: 'berg' }],
      timed: () => [{ text: 's' }],
    }),
    only: ['rowpipe'],
  },
  reverse: {
    label: 'Reversing the sort, warm',
    prepare: showing({
      cache: true,
      before: [BY_NAME],
      timed: () => [{ sort: [['name', 'desc']] }],
    }),
    targets: { originals: 50 },
    unordered: ['originals'],
  },
  edit: {
    label: 'One row replaced, then search and sort, warm',
    prepare: showing({
      cache: true,
      before: [BY_NAME, { text: 'san' }],
      timed: (rows) => [
        {
          rows: rows.with(rows.length >> 1, {
            ...defined(rows[rows.length >> 1]),
            name: 'San Edited',
          }),
        },
      ],
    }),
    targets: { originals: 15 },
    unordered: ['originals'],
  },
  copy: {
    label: 'For scale: rows.slice()',
    prepare: (_contender, rows) => trialOf(() => rows.slice()),
    only: ['rowpipe'],
  },
  group: {
    label: 'Group by country with a sum, closed',
    prepare: (contender, rows) => contender.group?.(rows),
    targets: { TanStack: 10 },
  },
  tree: {
    label: 'Tree search, sort and filter',
    prepare({ tree, treeSteps }, rows) {
      if (!tree || !treeSteps) return undefined;
      const nodes = toTree(rows);
      return trialOf(() => {
        const [operation, sort] = treeSteps('an');
        const sorted = tree.wrap({ operations: [sort] })(tree.search({ operation })(nodes));
        return tree.filter({ fieldName: 'showingChildren' })(sorted);
      });
    },
    targets: { originals: 5 },
    sizes: [35_000, 1_081_864],
  },
  fixOrder: {
    label: 'fixOrder of shuffled rows',
    prepare({ tree }, rows) {
      const nodes = shuffled(toTree(rows));
      return tree && trialOf(() => tree.fixOrder()(nodes));
    },
    targets: { originals: 200 },
    sizes: [3000, 1_081_864],
  },
};
