import {
  acceptingLists,
  assertFunction,
  assertObject,
  compileCellModel,
  setField,
  toArray,
  type CellModel,
  type Column,
  type DisplayOptions,
  type Reader,
  type RowTransform,
} from '@rowpipe/common';
import type { Highlights } from './matches';
import { forColumn } from './matching/prepare-text';
import { termFor } from './matching/terms';
import type { MatchingOptions, Query, Term } from './types';

/** Give it the `strategy`, `transform` and `words` of the search. */
export interface HighlighterOptions<Row> extends MatchingOptions, DisplayOptions {
  columns: readonly Column<Row>[];
  query: Query;
  /** `matches`, or a function of your own with its signature. */
  matches: (cell: MatchingOptions & { value: unknown; query: Term }) => Highlights;
}

/** What `highlightCell` will get: the cell, or its type's text if a formatter runs before it. */
function drawnReader({ column, typeName, resolved, show }: CellModel): Reader {
  const isFormatted = typeName !== undefined && (column.cell?.formatters?.length ?? 0) > 1;
  return isFormatted ? (row) => show(resolved(row), row) : resolved;
}

export interface Highlighted {
  /** Where each column matches, by its property. */
  _highlights: Record<string, Highlights>;
}

/**
 * Adds `_highlights` to a copy of each row, for `highlightCell`. It drops no rows, so it can run
 * last, on just the rows that are drawn.
 *
 * @example highlighter({ columns, query, matches })(rows)
 */
export function highlighter<Row>(options: HighlighterOptions<Row>): RowTransform<Row, Highlighted>;
export function highlighter(
  options: HighlighterOptions<object>,
): (rows: readonly object[]) => Highlighted[] {
  const { query, matches, strategy, transform, words } = options ?? {};
  const columns = toArray('highlighter', 'columns', options?.columns);
  assertFunction('highlighter', 'matches', matches);
  assertObject('highlighter', 'query', query);

  const matching = {
    ...(strategy && { strategy }),
    ...(transform && { transform }),
    ...(words && { words }),
  };
  const cells = columns.flatMap((column) => {
    const model = compileCellModel('highlighter', column, options);
    if (!model) return [];
    const term = termFor(query, column);
    return { key: model.key, read: drawnReader(model), term, own: forColumn(matching, column) };
  });

  return acceptingLists('highlighter', (rows) =>
    rows.map((row) => {
      const _highlights = {};
      for (const { key, read, term, own } of cells) {
        const value = read(row);
        if (value !== undefined)
          setField(_highlights, key, matches({ ...own, value, query: term }));
      }
      return { ...row, _highlights };
    }),
  );
}
