import { BLANK, BOOLEAN, DATE, kindOf, NUMBER, TEXT, toSortable } from './sort-key';

export interface Ranks {
  /** For each row, its value's place in ascending order, from 1. Ties share one; a blank is 0. */
  ranks: Uint32Array;
  /** The highest rank. */
  count: number;
}

export type Compare<Value> = (a: Value, b: Value) => number;

const compareNumbers: Compare<number | bigint> = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

/** Writes ranks above `count` for the rows at `places`, comparing each distinct key only. */
function rankKeys<Key>(result: Ranks, places: number[], keys: Key[], compare: Compare<Key>): void {
  const codeOf = new Map<Key, number>();
  const distinct: Key[] = [];
  const codes = new Uint32Array(keys.length);
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index]!;
    let code = codeOf.get(key);
    if (code === undefined) codeOf.set(key, (code = distinct.push(key) - 1));
    codes[index] = code;
  }

  const order = distinct.map((_, code) => code);
  order.sort((a, b) => compare(distinct[a]!, distinct[b]!));

  const rankOf = new Uint32Array(distinct.length);
  for (let index = 0; index < order.length; index++) {
    const code = order[index]!;
    if (index === 0 || compare(distinct[order[index - 1]!]!, distinct[code]!) !== 0) result.count++;
    rankOf[code] = result.count;
  }
  for (let index = 0; index < places.length; index++) {
    result.ranks[places[index]!] = rankOf[codes[index]!]!;
  }
}

/** Reads each row's value once, and replaces it by a small integer that sorts the same way. */
export function rankValues<Row>(
  rows: readonly Row[],
  read: (row: Row) => unknown,
  compareText: Compare<string>,
): Ranks {
  const kinds = [NUMBER, DATE, BOOLEAN, TEXT].map(() => ({
    places: [] as number[],
    keys: [] as unknown[],
  }));

  for (let index = 0; index < rows.length; index++) {
    const value = toSortable(read(rows[index]!));
    const kind = kindOf(value);
    if (kind === BLANK) continue;
    kinds[kind]!.places.push(index);
    kinds[kind]!.keys.push(kind === NUMBER ? value : kind === TEXT ? String(value) : Number(value));
  }

  const result = { ranks: new Uint32Array(rows.length), count: 0 };
  kinds.forEach(({ places, keys }, kind) => {
    if (keys.length === 0) return;
    if (kind === TEXT) rankKeys(result, places, keys as string[], compareText);
    else rankKeys(result, places, keys as (number | bigint)[], compareNumbers);
  });
  return result;
}
