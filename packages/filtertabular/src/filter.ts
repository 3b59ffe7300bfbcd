import { assertArray, assertObject, type AnyRowTransform, type Where } from '@rowpipe/common';
import { compileWhere } from './conditions/compile-where';

export interface FilterOptions<Row> {
  where?: Where<Row> | null;
}

/**
 * Keeps the rows that meet a condition in MongoDB's query language.
 *
 * @example filter({ where: { population: { $gte: 1e6 }, country: { $in: ['FI', 'SE'] } } })(rows)
 */
export function filter<Row>(options: FilterOptions<Row>): AnyRowTransform<Row>;
export function filter(options: FilterOptions<unknown>): (rows: readonly unknown[]) => unknown[] {
  assertObject('filter', 'options', options);
  const where = options.where ?? {};
  const test = compileWhere(where);
  if (Object.keys(where).length === 0) return (rows) => rows as unknown[];

  return (rows) => {
    assertArray('filter', 'rows', rows);
    return rows.filter(test);
  };
}
