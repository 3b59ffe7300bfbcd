import type { Column, Fields } from '@rowpipe/common';
import type { Database, Sql, WrittenCell } from '../engines/engine';
import type { ReadTable, Table } from '../table';

/** All that one save works with. */
export interface Target {
  /** The save's transaction. */
  db: Database;
  /** What rows are read from, and its scope. */
  read: ReadTable;
  scope: Sql;
  /** What is written to. It is `read`, unless that is a view or a query with a base table. */
  base: Table;
  /** The scope as it was given. */
  where: object | undefined;
  columns: readonly Column<Fields>[];
  columnOf(property: string): Column<Fields> | undefined;
  versionField: string | undefined;
}

export interface Cell extends WrittenCell {
  property: string;
}

/** One row's part in a statement, checked and converted. */
export interface Write {
  type: 'insert' | 'update' | 'remove';
  /** As the client named the row. */
  id: unknown;
  /** The stored row's id as a parameter. An insert has none. */
  key?: string | number;
  cells: Cell[];
}
