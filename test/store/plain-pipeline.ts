// What a table must show, worked out from scratch by the plain transforms.
import { filter } from 'filtertabular/rows';
import { group, isGroupRow, totals } from 'grouptabular';
import { paginate, paginateTree } from 'pagetabular/rows';
import { compose } from 'rowpipe';
import { foldAccents, multipleColumns } from 'searchtabular/rows';
import { sorter, strategies } from 'sortabular/rows';
import { resolveCells } from 'table-resolver';
import * as tree from 'treetabular/rows';

const same = (rows) => rows;

const sortBy = (sort, options) =>
  sorter({
    ...options,
    strategy: strategies.byProperty,
    sortingColumns: Object.fromEntries(
      sort.map(({ property, direction }, position) => [property, { direction, position }]),
    ),
  });

/** Sorted by a column with an aggregate, groups follow that. */
function sortGroups({ columns, parentField, ...display }, { sort, groupBy }, aggregates) {
  const keys = sort.filter(({ property }) => property in aggregates || groupBy.includes(property));
  if (!keys.some(({ property }) => property in aggregates)) return same;
  const summed = columns.map(({ property, type, format, options, aggregate }) => ({
    property,
    cell: { resolved: false },
    ...(!/count/i.test(aggregate) && { type, format, options }),
  }));
  return (rows) =>
    tree.fixOrder({ parentField })([
      ...sortBy(keys, { ...display, columns: summed })(rows.filter(isGroupRow)),
      ...rows.filter((row) => !isGroupRow(row)),
    ]);
}

export function plainPipeline(options, state, rows, isExpanded) {
  const { columns, locale, timeZone, transforms = [], heldRows } = options;
  const reading = { columns, locale, timeZone };
  const isTree = options.tree && state.groupBy.length === 0;
  const resolve = resolveCells({ columns });
  const match = compose(
    multipleColumns({ ...reading, words: true, transform: foldAccents, query: state.search }),
    filter({ ...reading, where: state.where }),
  );
  const real = new Map(resolve(rows).map((row) => [row.id, row]));

  const found = compose(
    ...transforms,
    (placed) => placed.map((row) => real.get(row.id)),
    isTree ? tree.fixOrder() : same,
    sortBy(state.sort, reading),
    isTree ? tree.search({ operation: match }) : match,
    resolve,
  )(rows.map((row) => heldRows?.get(row.id) ?? row));

  const aggregates = Object.fromEntries(
    columns.filter(({ aggregate }) => aggregate).map((one) => [one.property, one.aggregate]),
  );
  const parentField = found.some((row) => row.parent !== undefined) ? '_groupId' : 'parent';
  const grouping = { ...reading, parentField };
  const all = isTree
    ? tree.filter({ isExpanded })(found)
    : compose(
        state.groupBy.length > 0 ? sortGroups(grouping, state, aggregates) : same,
        group({ ...grouping, by: state.groupBy, aggregates, expanded: isExpanded }),
      )(found);

  return {
    found,
    all,
    page: (isTree ? paginateTree : paginate)(state)(all),
    totals:
      Object.keys(aggregates).length > 0 ? totals({ ...reading, aggregates })(found) : undefined,
  };
}
