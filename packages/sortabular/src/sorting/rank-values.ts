import {
  BLANK,
  compareAlike,
  isBlank,
  kindOf,
  NUMBER,
  TEXT,
  toSortable,
  type Comparator,
  type Reader,
} from '@rowpipe/common';
import type { TextOrder } from './text-order';

export interface Ranks {
  /** For each row, its value's place in ascending order, from 1. Ties share one; a blank is 0. */
  ranks: Uint32Array;
  /** The highest rank. */
  count: number;
}

/** Sorts `items`, and numbers them from above `result.count`. Gives each item's rank. */
function rankItems(
  result: Ranks,
  items: number[],
  size: number,
  compare: (a: number, b: number) => number,
): Uint32Array {
  const rankOf = new Uint32Array(size);
  items.sort(compare);
  for (let index = 0; index < items.length; index++) {
    if (index === 0 || compare(items[index - 1]!, items[index]!)) result.count++;
    rankOf[items[index]!] = result.count;
  }
  return rankOf;
}

/** Writes ranks above `count` for the rows at `places`, comparing each distinct key only. */
function rankKeys<Key>(
  result: Ranks,
  places: number[],
  keys: Key[],
  { toKey, compare }: { toKey?: (key: Key) => Key; compare: (a: Key, b: Key) => number },
): void {
  const codeOf = new Map<Key, number>();
  const distinct: Key[] = [];
  const codes = new Uint32Array(keys.length);
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index]!;
    let code = codeOf.get(key);
    if (code === undefined) codeOf.set(key, (code = distinct.push(toKey ? toKey(key) : key) - 1));
    codes[index] = code;
  }

  const all = distinct.map((_, code) => code);
  const rankOf = rankItems(result, all, all.length, (a, b) => compare(distinct[a]!, distinct[b]!));
  for (let index = 0; index < places.length; index++) {
    result.ranks[places[index]!] = rankOf[codes[index]!]!;
  }
}

/**
 * Reads each row's value once, and replaces it by a small integer that sorts the same way. The
 * values in `fixedOrder` come before all others.
 */
export function rankValues(
  rows: readonly unknown[],
  read: Reader,
  textOrder: TextOrder,
  fixedOrder: readonly unknown[] = [],
): Ranks {
  const result = { ranks: new Uint32Array(rows.length), count: fixedOrder.length };
  const fixedRanks = new Map(fixedOrder.map((value, index) => [value, index + 1]));
  const kinds = Array.from({ length: BLANK }, () => ({
    places: [] as number[],
    keys: [] as unknown[],
  }));

  for (let index = 0; index < rows.length; index++) {
    const cell = read(rows[index]);
    if (fixedRanks.size > 0 && fixedRanks.has(cell)) {
      result.ranks[index] = fixedRanks.get(cell)!;
      continue;
    }
    const value = toSortable(cell);
    const kind = kindOf(value);
    if (kind === BLANK) continue;
    kinds[kind]!.places.push(index);
    kinds[kind]!.keys.push(kind === NUMBER ? value : kind === TEXT ? String(value) : Number(value));
  }

  kinds.forEach(({ places, keys }, kind) => {
    if (keys.length === 0) return;
    if (kind === TEXT) rankKeys(result, places, keys as string[], textOrder);
    else rankKeys(result, places, keys, { compare: compareAlike });
  });
  return result;
}

/** Ranks rows with the user's comparator. A column with no values has no blanks either. */
export function rankWithComparator(
  rows: readonly unknown[],
  read: Reader | undefined,
  compare: Comparator<unknown>,
): Ranks {
  const values = rows.map((row) => read?.(row));
  const places = [...rows.keys()].filter((place) => !read || !isBlank(values[place]));
  const result: Ranks = { ranks: new Uint32Array(), count: 0 };
  result.ranks = rankItems(result, places, rows.length, (a, b) =>
    compare(values[a], values[b], rows[a], rows[b]),
  );
  return result;
}
