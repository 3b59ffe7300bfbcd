import type { Fields, PeriodUnit } from '@rowpipe/common';
import type { Kysely, RawBuilder } from 'kysely';
import type { Pattern } from '../text/pattern';

export type Sql = RawBuilder<unknown>;

// Kysely's type is invariant in its schema, so only `any` takes every user's.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Database = Kysely<any>;

export type Comparison = '=' | '<' | '<=' | '>' | '>=';

/** A type, as the database's catalog describes it. A domain is described by the type under it. */
export interface StoredType {
  /** For messages, such as `character varying`. */
  type: string;
  /** PostgreSQL's internal name, such as `varchar`. */
  name?: string;
  /** What to cast to. It has no length, so that a cast cuts nothing off. */
  cast?: string;
  /** Whether the database can sort and compare its values. */
  isOrdered?: boolean;
  isComposite?: boolean;
  isBuiltIn?: boolean;
  /** An enum's, in their order. */
  labels?: string[] | null;
  /** An array's. */
  item?: StoredType | null;
  /** Its values are on other servers. */
  isOnShards?: boolean;
}

export interface StoredColumn extends StoredType {
  column: string;
  /** The type as the table declares it, with its length or its domain. */
  declared?: string;
  isRequired: boolean;
  /** Whether the database gives it a value when an insert has none. */
  hasDefault: boolean;
  /** Whether only the database may give it a value. */
  isGenerated: boolean;
  /** Its collation holds some different texts equal, so `like` cannot use it. */
  isInexact?: boolean;
}

/** What the database says of a table, a view or a query. */
export interface Catalog {
  /** A `trigger view` is one that the database cannot update by itself. */
  kind: 'table' | 'view' | 'trigger view';
  columns: StoredColumn[];
  version?: string;
  /** Whether it is partitioned over other servers, through postgres_fdw. */
  isSharded?: boolean;
  /** Whether this package's own SQL function is there: `rowpipe_join`, or in SQLite `rowpipe_check`. */
  hasHelper: boolean;
}

/** How to speak of one column's values in SQL. */
export interface Field {
  /** The column, as an index holds it. */
  ref: Sql;
  /** Whether it is of a text type, which has a collation and can be empty. */
  isText: boolean;
  /** Nothing is known of its values, so a query cannot name it. */
  isOpaque?: boolean;
  isUnsortable?: boolean;
  /** `is null` looks inside such a value. */
  isComposite?: boolean;
  /** What is selected for a row. */
  selected: Sql;
  /** Turns what the driver returns for `selected` into the row's value. */
  read(value: unknown): unknown;

  /** The value as text, to be searched. Binary data has none. */
  text: Sql | undefined;
  /** Whether an index can be made of `text`. */
  isTextIndexable?: boolean;
  /** For a type that writes only a few characters: a search word as it would write it, if it can. */
  spell?(word: string): string | undefined;
  /** All the values that the type has, if they are few. */
  labels?: readonly string[];
  /** For a list: a table of its items named `items`, and the field of one. */
  items?: { from: Sql; field: Field; overlaps?(labels: readonly string[]): Sql };

  /** A parameter to compare `ref` with, unless the value cannot be converted to the type. */
  operand(value: unknown): Sql | undefined;
  /** For the values that take more than a plain comparison with `operand`. */
  compare?(sign: Comparison, value: unknown): Sql | undefined;
  /** A value as a parameter to store, unless it cannot be converted to the type. */
  encode(value: unknown): string | number | undefined;
  /** A number, a boolean or a text as a row would hold it, if it is given as another of those. */
  convert?(value: unknown): unknown;
  /** Turns such a parameter into the column's type. */
  decode(parameter: Sql): Sql;
  /** A sort key in a form that JSON carries exactly, and the way back. */
  toCursor(key: Sql): Sql;
  fromCursor(value: unknown): Sql;
}

/** A column's values as numbers to add up. */
export interface Amount {
  value: Sql;
  /** What the result is read as: digits that must all be kept, a float, or a length of time. */
  kind: 'decimal' | 'float' | 'seconds';
}

/** What rows are grouped by. */
export interface GroupKey {
  /** What the table is grouped by first. It is kept plain, so that an index or a shard can do that. */
  value: Sql;
  /** Gives the values that belong together one key: all blanks, or the days of a month. */
  merge(value: Sql): Sql;
  /** The type of the keys. */
  column: StoredColumn;
}

/** How an engine groups and aggregates. */
export interface Summing {
  amountOf(ref: Sql, column: StoredColumn, declaredType?: string): Amount | undefined;
  groupKeyOf(
    field: Field,
    column: StoredColumn,
    unit: PeriodUnit | undefined,
    catalog: Catalog,
  ): GroupKey;
  /** A value of a field, or null if it is empty text or an empty list. */
  withoutBlanks(value: Sql, field: Field, column: StoredColumn): Sql;
  /** Whether `min` and `max` accept the type. */
  hasExtremes(column: StoredColumn): boolean;
  /** What has to be added up for the exact sum of an amount, and the aggregate that makes the sum of those. */
  sumTerms(amount: Sql): Sql[];
  sum(terms: readonly Sql[]): Sql;
  /** A number in a form that no driver rounds. */
  digits(number: Sql): Sql;
  /** The aggregate that lists the values which pass a test, as the text of a JSON array. */
  list(value: Sql, order: Sql, test: Sql): Sql;
}

export type Execute = (statement: Sql) => Promise<Fields[]>;

/** What may end a query early. `timeout` is in milliseconds. */
export interface Limits {
  signal?: AbortSignal;
  timeout?: number;
}

/** Why the database has refused a change. */
export type Violation = 'unique' | 'reference' | 'required' | 'length' | 'range' | 'type' | 'rule';

/** A cell that a refused statement was to write. */
export interface WrittenCell {
  column: StoredColumn;
  parameter: string | number | null;
}

/** What differs between database engines. */
export interface Engine {
  name: 'postgres' | 'sqlite';
  /** `table` is the quoted name. A table that is not there has no columns. */
  readTable(db: Database, table: string): Promise<Catalog>;
  readQuery(db: Database, query: Sql): Promise<Catalog>;
  /** A catalog's `version`, where that is quicker to read than the catalog. A query has no `table`. */
  readVersion?(db: Database, table: string | null): Promise<string>;
  /** The engine for one table, if that needs other SQL. */
  forCatalog?(catalog: Catalog): Engine;
  /** The partitions of a sharded table as they are now, if a query may read them directly. */
  readShards?(execute: Execute, table: string): Promise<Sql[]>;
  summing: Summing;
  field(ref: Sql, column: StoredColumn, declaredType: string | undefined, catalog: Catalog): Field;

  /** Finds a pattern. A statement may have hundreds of these. */
  matches(text: Sql, pattern: Pattern): Sql;
  /** The same for a pattern with large classes, of which a statement has few. */
  matchesWide(text: Sql, pattern: Pattern): Sql;
  /** Text that compares by code points. */
  binary(text: Sql): Sql;
  compareText(text: Sql, sign: Comparison, operand: Sql): Sql;
  /** SQL's own `not` would drop the rows for which a test is unknown, as it is on a null. */
  not(test: Sql): Sql;
  nullIfEmpty(text: Sql): Sql;
  /** A condition that is always true, and lets an abort end a long statement. */
  checkpoint?(catalog: Catalog, fields: readonly Field[]): Sql | undefined;
  /** Runs a query's statements, and ends them if it is aborted or takes too long. */
  read<Result>(
    db: Database,
    limits: Limits,
    work: (execute: Execute) => Promise<Result>,
  ): Promise<Result>;

  /** Whether a field is among any number of encoded values. */
  isAmong(field: Field, column: StoredColumn, parameters: readonly (string | number)[]): Sql;
  /** After `insert` and `update`: keeps a conflict from removing another row. */
  onConflict: Sql;
  violationOf(error: unknown): Violation | undefined;
  /** The names of the columns that caused a violation, as far as the database can tell. */
  columnsOf(
    error: unknown,
    db: Database,
    table: string,
    cells: readonly WrittenCell[],
  ): Promise<string[]>;
}
