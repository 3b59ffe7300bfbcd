import { sequence } from '../cells/dictionary';
import { joinPool, samplesOf } from './join-pool';
import { Pool } from './pool';
import { PooledRows } from './pooled-rows';
import type { RowCache, CacheEngine } from './types';

/** One for the source rows, and one for copies made by a step in the middle of the pipeline. */
const MAX_POOLS = 2;

interface RecentPool {
  pool: WeakRef<Pool>;
  /**
   * Keeps the pool alive while all of a few sampled rows are, and no longer: after an edit the old
   * array may be gone, and the pool is still worth finding.
   */
  anchor: unknown;
}

function remember(pool: Pool, rows: readonly unknown[]): RecentPool {
  // Each WeakMap holds the next for as long as one row lives.
  const anchor = samplesOf(rows).reduce(
    (held, row) =>
      typeof row === 'object' && row !== null ? new WeakMap([[row, held]]) : undefined,
    pool,
  );
  return { pool: new WeakRef(pool), anchor };
}

/**
 * Makes a cache for the `cache` option of search, filter, sort and group. Keep one for each table,
 * and pass it to every step. Its memory goes when the rows do.
 *
 * @example
 * const cache = createCache();
 * compose(sorter({ columns, sortingColumns, cache }), multipleColumns({ columns, query, cache }))(rows);
 */
export function createCache(): RowCache {
  const known = new WeakMap<object, PooledRows>();
  let recent: RecentPool[] = [];

  function place(rows: readonly unknown[]): PooledRows {
    for (const entry of recent) {
      const pool = entry.pool.deref();
      const positions = pool && joinPool(pool, rows);
      if (positions) return new PooledRows(pool, positions, known);
    }
    const positions = sequence(rows.length);
    return new PooledRows(new Pool(rows, positions), positions, known);
  }

  const engine: CacheEngine = {
    kind: 'rowpipe-cache',
    open(rows) {
      let set = known.get(rows);
      if (!set?.stillDescribes(rows)) {
        set = place(rows);
        known.set(rows, set);
      }

      const { pool, positions } = set;
      if (positions === pool.latest) {
        const others = recent.filter((entry) => entry.pool.deref() !== pool);
        recent = [remember(pool, rows), ...others].slice(0, MAX_POOLS);
      }
      return set;
    },
  };
  return engine;
}
