import { encodeRows, type Dictionary } from '../cells/dictionary';
import { finish } from '../work/work';
import type { GrowingRanks } from './extend-ranks';
import { isSameField } from './narrows';
import { Recent } from './recent';
import type { TextIndex } from './text-index';
import type { Field } from './types';

const MAX_COLUMNS = 256;
/** How many transforms, and how many orders, are kept for each column. */
const MAX_VARIANTS = 2;

/** One column of a pool, with what has been worked out from its values. */
export interface Projection extends Dictionary {
  field: Field;
  /** How many of the pool's rows are encoded. */
  size: number;
  texts: Recent<unknown, TextIndex>;
  orders: Recent<string, GrowingRanks>;
}

/**
 * Rows that a cache has seen, each at a position that never changes. An edit adds its new row at
 * the end, so every projection, and every array that was made before, stays valid.
 */
export class Pool {
  readonly rows: unknown[];
  /** The positions of the array that joined last, which the next edit will resemble. */
  latest: Uint32Array;
  readonly #projections = new Recent<string, Projection>(MAX_COLUMNS);

  constructor(rows: readonly unknown[], positions: Uint32Array) {
    // Built by `push` so that it has room to spare: the first edit would otherwise copy it all.
    this.rows = rows.slice(0, -1);
    if (rows.length > 0) this.rows.push(rows.at(-1));
    this.latest = positions;
  }

  hasRanks(field: Field, orderName: string): boolean {
    return this.#projections.get(field.name)?.orders.get(orderName) !== undefined;
  }

  /** Reads only the rows that have joined since this field was last asked for. */
  project(field: Field): Projection {
    const { rows } = this;
    return this.#projections.use(field.name, (last) => {
      const projection: Projection =
        last && isSameField(last.field, field)
          ? last
          : {
              field,
              size: 0,
              values: [],
              codes: new Uint32Array(),
              texts: new Recent(MAX_VARIANTS),
              orders: new Recent(MAX_VARIANTS),
            };
      if (projection.codes.length < rows.length) {
        const codes = new Uint32Array(rows.length + (rows.length >> 6));
        codes.set(projection.codes);
        projection.codes = codes;
      }
      finish(encodeRows(projection, rows, field.read, projection.size));
      projection.size = rows.length;
      return projection;
    });
  }
}
