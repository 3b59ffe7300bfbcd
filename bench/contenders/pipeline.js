import { PROPERTIES } from '../data.js';

const columns = PROPERTIES.map((property) => ({ property }));

/**
 * The contender for either family: they have the same API.
 *
 * @param {object} family
 * @param {typeof import('searchtabular/rows')} family.search
 * @param {typeof import('sortabular/rows')} family.sort
 * @param {typeof import('treetabular/rows')} family.tree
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
      search.multipleColumns({ columns: [columns[0]], query: { all } }),
      sort.sorter({
        columns,
        sortingColumns: toState([['name', 'asc']]),
        strategy,
        ...sortOptions,
      }),
    ],
  };
}
