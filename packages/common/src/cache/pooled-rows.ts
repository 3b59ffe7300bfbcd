import { gather, pick } from '../cells/dictionary';
import { extendRanks } from './extend-ranks';
import type { Pool } from './pool';
import { rowRanks } from './row-ranks';
import { searchPool, type Search } from './search-pool';
import type { Field, Probe, Ranks, RowSet, ValueOrder } from './types';

/** A set with less than this share of the pool does not make a whole column be ranked. */
const MIN_RANKED_SHARE = 1 / 64;

/** Rows as positions in a pool. */
export class PooledRows implements RowSet {
  readonly pool: Pool;
  readonly positions: Uint32Array;
  readonly #known: WeakMap<object, PooledRows>;
  #lastSearch: Search | undefined;

  constructor(pool: Pool, positions: Uint32Array, known: WeakMap<object, PooledRows>) {
    this.pool = pool;
    this.positions = positions;
    this.#known = known;
  }

  keep(probes: readonly Probe[]): RowSet {
    this.#lastSearch = searchPool(this.pool, this.positions, probes, this.#lastSearch);
    return new PooledRows(this.pool, this.#lastSearch.positions, this.#known);
  }

  at(places: Uint32Array): RowSet {
    return new PooledRows(this.pool, gather(this.positions, places), this.#known);
  }

  ranks(field: Field, order: ValueOrder): Ranks[] | undefined {
    const { pool, positions } = this;
    const isFew = positions.length < pool.rows.length * MIN_RANKED_SHARE;
    if (isFew && !pool.hasRanks(field, order.name)) return undefined;

    const { values, codes, orders } = pool.project(field);
    const ranks = orders.use(order.name, (old) => extendRanks(old, values, order));
    return rowRanks(ranks, codes, positions);
  }

  values(field: Field): unknown[] {
    const { values, codes } = this.pool.project(field);
    return pick(values, gather(codes, this.positions));
  }

  toRows(): unknown[] {
    const rows = pick(this.pool.rows, this.positions);
    this.#known.set(rows, this);
    return rows;
  }

  /** A quick guard against the commonest broken promises: a `push` or a `sort` in place. */
  stillDescribes(rows: readonly unknown[]): boolean {
    const { pool, positions } = this;
    const last = positions.length - 1;
    return (
      rows.length === positions.length &&
      [0, last >> 1, last].every((index) => rows[index] === pool.rows[positions[index]!])
    );
  }
}
