import { gather, pick } from '../cells/dictionary';
import { extendRanks } from './extend-ranks';
import type { Pool, Projection } from './pool';
import { SEPARATOR, TextIndex } from './text-index';
import type { Field, Probe, Ranks, RowSet, ValueOrder } from './types';

/** A set with less than this share of the pool does not make a whole column be ranked. */
const MIN_RANKED_SHARE = 1 / 64;

/** Closing the gaps costs a row about as much as this many unused ranks cost a counting sort. */
const COMPACTING_COST = 128;

/** Flags each value whose text holds the needle. Gives nothing if none does. */
function flagByText(
  { values, texts }: Projection,
  { needle, transform }: NonNullable<Probe['text']>,
): Uint8Array | undefined {
  const found = texts
    .use(transform, (index) => index ?? new TextIndex(transform))
    .find(values, needle);
  if (found.length === 0) return undefined;
  const flags = new Uint8Array(values.length);
  for (let index = 0; index < found.length; index++) flags[found[index]!] = 1;
  return flags;
}

/** Flags each value that passes, testing only those that the rows have, and each once. */
function flagByTest(
  { values, codes }: Projection,
  probe: Probe,
  positions: Uint32Array,
): Uint8Array {
  const flags = new Uint8Array(values.length);
  const isTested = new Uint8Array(values.length);
  for (let index = 0; index < positions.length; index++) {
    const code = codes[positions[index]!]!;
    if (isTested[code]) continue;
    isTested[code] = 1;
    if (probe.test(values[code])) flags[code] = 1;
  }
  return flags;
}

function markRows(
  marks: Uint8Array,
  flags: Uint8Array,
  codes: Uint32Array,
  positions: Uint32Array,
): void {
  for (let index = 0; index < positions.length; index++)
    marks[index]! |= flags[codes[positions[index]!]!]!;
}

function keepMarked(positions: Uint32Array, marks: Uint8Array): Uint32Array {
  let count = 0;
  for (let index = 0; index < marks.length; index++) count += marks[index]!;
  const kept = new Uint32Array(count);
  // No branch on the mark: whether a row matches is too random for the processor to guess.
  for (let index = 0, next = 0; next < count; index++) {
    kept[next] = positions[index]!;
    next += marks[index]!;
  }
  return kept;
}

/** Closes the gaps between a few rows' ranks, since a counting sort pays for every unused one. */
function compactRanks(ranks: Uint32Array): Ranks {
  const compact = new Map([[0, 0]]);
  const sorted = ranks.slice().sort();
  for (let index = 0; index < sorted.length; index++) {
    if (!compact.has(sorted[index]!)) compact.set(sorted[index]!, compact.size);
  }
  for (let index = 0; index < ranks.length; index++) ranks[index] = compact.get(ranks[index]!)!;
  return { ranks, count: compact.size - 1 };
}

/** Rows as positions in a pool. */
export class PooledRows implements RowSet {
  readonly pool: Pool;
  readonly positions: Uint32Array;
  private readonly known: WeakMap<object, PooledRows>;

  constructor(pool: Pool, positions: Uint32Array, known: WeakMap<object, PooledRows>) {
    this.pool = pool;
    this.positions = positions;
    this.known = known;
  }

  keep(probes: readonly Probe[]): RowSet {
    const { pool, positions } = this;
    const marks = new Uint8Array(positions.length);
    for (const probe of probes) {
      const projection = pool.project(probe.field);
      const flags =
        probe.text?.needle && !probe.text.needle.includes(SEPARATOR)
          ? flagByText(projection, probe.text)
          : flagByTest(projection, probe, positions);
      if (flags) markRows(marks, flags, projection.codes, positions);
    }
    return new PooledRows(pool, keepMarked(positions, marks), this.known);
  }

  at(places: Uint32Array): RowSet {
    return new PooledRows(this.pool, gather(this.positions, places), this.known);
  }

  ranks(field: Field, order: ValueOrder): Ranks | undefined {
    const { pool, positions } = this;
    const isFew = positions.length < pool.rows.length * MIN_RANKED_SHARE;
    if (isFew && !pool.hasRanks(field, order.name)) return undefined;

    const { values, codes, orders } = pool.project(field);
    const { ranks, count } = orders.use(order.name, (old) => extendRanks(old, values, order));
    const own = new Uint32Array(positions.length);
    for (let index = 0; index < own.length; index++) own[index] = ranks[codes[positions[index]!]!]!;
    return own.length * COMPACTING_COST < count ? compactRanks(own) : { ranks: own, count };
  }

  values(field: Field): unknown[] {
    const { values, codes } = this.pool.project(field);
    return pick(values, gather(codes, this.positions));
  }

  toRows(): unknown[] {
    const rows = pick(this.pool.rows, this.positions);
    this.known.set(rows, this);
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
