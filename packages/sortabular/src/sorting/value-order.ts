import {
  BLANK,
  compareAlike,
  kindOf,
  NUMBER,
  TEXT,
  toSortable,
  valueText,
  type Ranks,
  type ValueOrder,
} from '@rowpipe/common';
import { rankItems } from './rank-items';
import type { TextOrder } from './text-order';

/** The kind of the values in a column's fixed order. It comes before the others. */
const FIXED = -1;

/** Ranks plain numbers with a native sort, which calls no comparator. */
function rankNumbers(result: Ranks, places: number[], keys: unknown[]): void {
  const sorted = new Float64Array(places.length);
  for (let index = 0; index < places.length; index++)
    sorted[index] = keys[places[index]!] as number;
  sorted.sort();

  for (const place of places) {
    const key = keys[place] as number;
    let low = 0;
    for (let high = sorted.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (sorted[middle]! < key) low = middle + 1;
      else high = middle;
    }
    result.ranks[place] = low;
  }

  // Equal numbers leave gaps, which ranks must not have.
  for (let index = 0, last = NaN; index < sorted.length; index++) {
    if (sorted[index] !== last) result.count++;
    last = sorted[index]!;
    sorted[index] = result.count;
  }
  for (const place of places) result.ranks[place] = sorted[result.ranks[place]!]!;
}

/** The built-in order: the values of `fixedOrder`, then numbers, dates, booleans and text. */
export function valueOrder(text: TextOrder, fixedOrder: readonly unknown[] = []): ValueOrder {
  const fixedPlaces = new Map(fixedOrder.map((value, place) => [valueText(value), place]));

  /** Replaces `keys[place]` by what is compared, and gives its kind. */
  function classify(keys: unknown[], place: number): number {
    const fixedPlace = fixedPlaces.size > 0 ? fixedPlaces.get(valueText(keys[place])) : undefined;
    const value = fixedPlace ?? toSortable(keys[place]);
    const kind = kindOf(value);
    keys[place] =
      kind === TEXT ? text.toKey(value as string) : kind === NUMBER ? value : Number(value);
    return fixedPlace === undefined ? kind : FIXED;
  }

  const comparatorOf = (kind: number): ((a: never, b: never) => number) =>
    kind === TEXT ? text.compare : compareAlike;

  return {
    name: [text.name, [...fixedPlaces]].join(),

    compare(...keys) {
      const kind = classify(keys, 0);
      return kind - classify(keys, 1) || comparatorOf(kind)(...(keys as [never, never]));
    },

    rank(values) {
      const keys = values.slice();
      const kinds: number[][] = [];
      for (let place = 0; place < keys.length; place++) {
        const kind = classify(keys, place);
        if (kind !== BLANK) (kinds[kind - FIXED] ??= []).push(place);
      }

      const result = { ranks: new Uint32Array(keys.length), count: 0 };
      kinds.forEach((places, slot) => {
        if (places.every((place) => typeof keys[place] === 'number'))
          return rankNumbers(result, places, keys);
        // Text, or numbers with bigints among them.
        const compare = comparatorOf(slot + FIXED);
        if (slot + FIXED === TEXT) text.presort?.(places, keys as string[]);
        rankItems(result, places, (a, b) => compare(keys[a] as never, keys[b] as never));
      });
      return result;
    },
  };
}
