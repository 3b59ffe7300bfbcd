import {
  assertArray,
  assertObject,
  cellModels,
  engineOf,
  type AnyRowTransform,
  type CacheEngine,
  type CacheOptions,
  type ColumnOptions,
  type Where,
} from '@rowpipe/common';
import { compileWhere, type ModelOf } from './conditions/compile-where';
import { splitWhere } from './conditions/split-where';

export interface FilterOptions<Row> extends CacheOptions, ColumnOptions<Row> {
  where?: Where<Row> | null;
}

type Keep = (rows: readonly unknown[]) => unknown[];

function filterPlainly(where: Where, modelOf: ModelOf): Keep {
  const test = compileWhere(where, modelOf);
  return (rows) => rows.filter(test);
}

function filterWithCache(cache: CacheEngine, where: Where, modelOf: ModelOf): Keep {
  const { probes, testLogic } = splitWhere(where, modelOf);

  return (rows) => {
    const kept = probes.reduce((set, probe) => set.keep([probe]), cache.open(rows));
    if (!testLogic) return kept.toRows();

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
export function filter(options: FilterOptions<unknown>): Keep {
  assertObject('filter', 'options', options);
  const where = options.where ?? {};
  const cache = engineOf('filter', options);
  const modelOf = cellModels('filter', options);
  const keep = cache ? filterWithCache(cache, where, modelOf) : filterPlainly(where, modelOf);
  if (Object.keys(where).length === 0) return (rows) => rows as unknown[];

  return (rows) => {
    assertArray('filter', 'rows', rows);
    return keep(rows);
  };
}
