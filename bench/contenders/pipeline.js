import { PROPERTIES } from '../data.js';

const columns = PROPERTIES.map((property) => ({ property }));

/**
 * The contender for either family: they have the same API.
 *
 * @param {object} family
 * @param {typeof import('original-searchtabular') & Partial<typeof import('searchtabular/rows')>} family.search
 * @param {typeof import('original-sortabular')} family.sort
 * @param {typeof import('original-treetabular')} family.tree
 * @param {object} family.sortOptions
 * @returns {import('../works.js').Contender}
 */
export function pipeline({ search, sort, tree, sortOptions }) {
  const strategy = sort.strategies.byProperty;

  /** @param {NonNullable<import('../works.js').View['sort']>} order */
  const toState = (order) =>
    order.length === 0
      ? null
      : Object.fromEntries(
          order.map(([property, direction], position) => [property, { direction, position }]),
        );

  return {
    open(source, options) {
      const cache = options.cache ? search.createCache?.() : undefined;
      /** @type {Required<import('../works.js').View>} */
      let view = { text: '', sort: [], rows: source };
      let shown = source;
      return {
        show(part) {
          view = { ...view, ...part };
          const found = search.multipleColumns({ columns, query: { all: view.text }, cache })(
            view.rows,
          );
          shown = sort.sorter({
            columns,
            sortingColumns: toState(view.sort),
            strategy,
            cache,
            ...sortOptions,
          })(found);
        },
        ids: () => shown.map(({ id }) => id),
      };
    },
    tree,
    treeSteps: (all) => [
      search.multipleColumns({ columns: columns.slice(0, 1), query: { all } }),
      sort.sorter({
        columns,
        sortingColumns: toState([['name', 'asc']]),
        strategy,
        ...sortOptions,
      }),
    ],
  };
}
