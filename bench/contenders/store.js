// What `useTable` runs: a store that finishes each action at once, and builds the array of all its rows.
import { createTable } from 'storetabular';
import { PROPERTIES } from '../data.js';

const columns = PROPERTIES.map((property) => ({ property }));

/** @type {import('../works.js').Contender} */
export default {
  open(source) {
    const table = createTable({ rows: source, columns, locale: 'en', sync: true });
    let shown = table.getSnapshot().rows;
    return {
      show({ text, sort, rows }) {
        if (text !== undefined) table.setSearch(text);
        if (sort) table.setSort(sort.map(([property, direction]) => ({ property, direction })));
        if (rows) table.setOptions({ rows });
        shown = table.getSnapshot().rows;
      },
      ids: () => shown.map(({ id }) => id),
    };
  },

  group(rows) {
    const table = createTable({
      rows,
      columns: [{ property: 'country' }, { property: 'population' }],
      sync: true,
    });
    table.getSnapshot();
    const sums = () =>
      table.getSnapshot().rows.map(({ country, population }) => `${country} ${population}`);
    return {
      run() {
        table.setOptions({
          columns: [{ property: 'country' }, { property: 'population', aggregate: 'sum' }],
          state: { groupBy: ['country'] },
        });
        sums();
      },
      result: sums,
    };
  },
};
