import {
  assertArray,
  assertObject,
  engineOf,
  type AnyRowTransform,
  type CacheEngine,
  type CacheOptions,
  type Where,
} from '@rowpipe/common';
import { compileProbe, compileWhere } from './conditions/compile-where';

export interface FilterOptions<Row> extends CacheOptions {
  where?: Where<Row> | null;
}

function filterWithCache(
  cache: CacheEngine,
  where: Where,
): (rows: readonly unknown[]) => unknown[] {
  const clauses = Object.entries(where);
  const probes = clauses.flatMap(([key, condition]) =>
    key.startsWith('$') ? [] : compileProbe(key, condition),
  );
  const logic = clauses.filter(([key]) => key.startsWith('$'));
  const testLogic = compileWhere(Object.fromEntries(logic));

  return (rows) => {
    const kept = probes.reduce((set, probe) => set.keep([probe]), cache.open(rows));
    if (logic.length === 0) return kept.toRows();

    // These span fields, so they read the rows that are left.
    const places: number[] = [];
    kept.toRows().forEach((row, place) => testLogic(row) && places.push(place));
    return kept.at(new Uint32Array(places)).toRows();
  };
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
  const cache = engineOf('filter', options);
  if (Object.keys(where).length === 0) return (rows) => rows as unknown[];
  const cached = cache && filterWithCache(cache, where);

  return (rows) => {
    assertArray('filter', 'rows', rows);
    return cached ? cached(rows) : rows.filter(test);
  };
}
