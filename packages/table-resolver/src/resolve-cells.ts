import {
  assertArray,
  getField,
  isPath,
  splitPath,
  type Column,
  type RowTransform,
} from '@rowpipe/common';
import { storeNested, storeResolved } from './methods';

export interface ResolveCellsOptions<Row> {
  /** Flat columns. */
  columns: readonly Column<Row>[];
}

const isNested = (property: unknown): boolean =>
  typeof property === 'function' || (typeof property === 'string' && isPath(property));

/** Unlike `nested`, this follows a class's getters, as filters and CSV files do. */
const hasField = (owner: object, step: string): boolean =>
  Object.hasOwn(owner, step) || getField(owner, step) !== undefined;

/**
 * Resolves dotted and function properties, and `cell.resolve`. With none, it gives the same array.
 *
 * @example resolveCells({ columns: [{ property: 'a.b' }] })([{ a: { b: 1 } }]) // [{ a: { b: 1 }, 'a.b': 1 }]
 */
export function resolveCells<Row>(options: ResolveCellsOptions<Row>): RowTransform<Row>;
export function resolveCells(
  options: ResolveCellsOptions<unknown>,
): (rows: readonly unknown[]) => unknown[] {
  assertArray('resolveCells', 'columns', options?.columns);
  const steps = options.columns.flatMap((column) => [
    ...(isNested(column.property) ? [storeNested(column, splitPath, hasField)] : []),
    ...(column.cell?.resolve
      ? [storeResolved('resolveCells', column, column.cell.resolve, 'cell.resolve')]
      : []),
  ]);

  return (rows) => {
    assertArray('resolveCells', 'rows', rows);
    if (steps.length === 0) return rows as unknown[];
    return rows.map((row) => steps.reduce((resolved, step) => step(resolved), row));
  };
}
