import {
  columnKey,
  isComputed,
  searchedColumns,
  searchWords,
  type Column,
  type RowQuery,
} from '@rowpipe/common';
import type { Sql } from '../engines/engine';
import { computedColumn, opaqueColumn, type Table } from '../table';
import { allOf, anyOf } from './logic';
import { containsWord } from './text-tests';

/** Each word has to be in one of the columns that its key stands for. */
export function compileSearch<Row>(
  table: Table,
  columns: readonly Column<Row>[],
  search: RowQuery['search'] = {},
  fold?: string,
): Sql {
  function hasWord(column: Column<Row>, word: string, isNamed: boolean): Sql {
    const name = String(columnKey(column));
    if (isComputed(column)) throw computedColumn(name);
    const field = table.field(name);
    // A search of all columns skips binary data.
    if (isNamed && !field.text && !field.items) throw opaqueColumn(field);
    return containsWord(field, word, { engine: table.engine, fold });
  }
  return allOf(
    Object.entries(search).flatMap(([key, text]) =>
      searchWords(text).map((word) =>
        anyOf(searchedColumns(columns, key).map((column) => hasWord(column, word, key !== 'all'))),
      ),
    ),
  );
}
