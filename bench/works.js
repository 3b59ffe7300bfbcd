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
 * @property {string[]} [unordered] Contenders whose order is their own, so only their rows are compared.
 * @property {number} [steps] The time is divided by this.
 * @property {number[]} [sizes] In place of the usual ones. Peers run the first only.
 * @property {'transforms' | 'store'} [only] By default, it is timed for both.
 * @property {boolean} [isAlone] It has no counterpart in a peer.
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
      // The store ignores accents and the peers do not, so it rightly finds more rows.
      const isSearched = [...before, ...views].some(({ text }) => text);
      const exempt = new Set(
        isSearched ? rows.filter(({ name }) => /[^ -~]/.test(name)).map(({ id }) => id) : [],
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
    label: 'First search of all columns',
    prepare: showing({ cache: false, timed: () => [{ text: 'san' }] }),
  },
  sortName: {
    label: 'First sort by name',
    prepare: showing({ cache: false, timed: () => [BY_NAME] }),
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
  },
  buildSearch: {
    label: 'First search, filling the cache',
    prepare: showing({ cache: true, timed: () => [{ text: 'san' }] }),
    only: 'transforms',
  },
  buildSort: {
    label: 'First sort by name, filling the cache',
    prepare: showing({ cache: true, timed: () => [BY_NAME] }),
    only: 'transforms',
    unordered: ['originals'],
  },
  keystroke: {
    label: 'A keystroke in search-then-sort, warm',
    prepare: showing({
      cache: true,
      before: [BY_NAME, { text: 'berg' }],
      timed: () => KEYSTROKES.map((text) => ({ text })),
    }),
    steps: KEYSTROKES.length,
    unordered: ['originals'],
  },
  firstKey: {
    label: 'The widest keystroke alone, warm',
    prepare: showing({
      cache: true,
      before: [BY_NAME, { text: 'berg' }],
      timed: () => [{ text: 's' }],
    }),
    unordered: ['originals'],
  },
  reverse: {
    label: 'Reversing the sort, warm',
    prepare: showing({
      cache: true,
      before: [BY_NAME],
      timed: () => [{ sort: [['name', 'desc']] }],
    }),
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
    unordered: ['originals'],
  },
  copy: {
    label: 'For scale: rows.slice()',
    prepare: (_contender, rows) => trialOf(() => rows.slice()),
    only: 'transforms',
    isAlone: true,
  },
  group: {
    label: 'Group by country with a sum, closed',
    prepare: (contender, rows) => contender.group?.(rows),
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
    only: 'transforms',
    sizes: [35_000, 1_081_864],
  },
  fixOrder: {
    label: 'fixOrder of shuffled rows',
    prepare({ tree }, rows) {
      const nodes = shuffled(toTree(rows));
      return tree && trialOf(() => tree.fixOrder()(nodes));
    },
    only: 'transforms',
    sizes: [3000, 1_081_864],
  },
};
