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
function rankNumbers(result: Ranks, places: number[], keys: number[]): void {
  const sorted = new Float64Array(keys).sort().filter((key, index, all) => key !== all[index - 1]);
  keys.forEach((key, index) => {
    let low = 0;
    for (let high = sorted.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (sorted[middle]! < key) low = middle + 1;
      else high = middle;
    }
    result.ranks[places[index]!] = result.count + low + 1;
  });
  result.count += sorted.length;
}

/** The built-in order: the values of `fixedOrder`, then numbers, dates, booleans and text. */
export function valueOrder(text: TextOrder, fixedOrder: readonly unknown[] = []): ValueOrder {
  const fixedPlaces = new Map(fixedOrder.map((value, place) => [valueText(value), place]));

  function classify(cell: unknown): [kind: number, key: unknown] {
    const fixedPlace = fixedPlaces.size > 0 ? fixedPlaces.get(valueText(cell)) : undefined;
    if (fixedPlace !== undefined) return [FIXED, fixedPlace];
    const value = toSortable(cell);
    const kind = kindOf(value);
    return [
      kind,
      kind === TEXT ? text.toKey(String(value)) : kind === NUMBER ? value : Number(value),
    ];
  }

  return {
    name: [text.name, fixedOrder.map(valueText)].join(),

    compare(a, b) {
      const [[kindA, keyA], [kindB, keyB]] = [classify(a), classify(b)];
      return (
        kindA - kindB ||
        (kindA === TEXT ? text.compare(keyA as string, keyB as string) : compareAlike(keyA, keyB))
      );
    },

    rank(values) {
      const kinds: { places: number[]; keys: unknown[] }[] = [];
      values.forEach((value, place) => {
        const [kind, key] = classify(value);
        if (kind === BLANK) return;
        const members = (kinds[kind - FIXED] ??= { places: [], keys: [] });
        members.places.push(place);
        members.keys.push(key);
      });

      const result = { ranks: new Uint32Array(values.length), count: 0 };
      kinds.forEach(({ places, keys }, slot) => {
        if (keys.every((key) => typeof key === 'number')) return rankNumbers(result, places, keys);
        // Text, or numbers with bigints among them.
        const { compare = compareAlike, presort } =
          slot + FIXED === TEXT ? text : ({} as Partial<TextOrder>);
        const texts = keys as string[];
        const items = presort?.(texts) ?? texts.map((_, index) => index);
        rankItems(
          result,
          items,
          (a, b) => compare(texts[a]!, texts[b]!),
          (item) => places[item]!,
        );
      });
      return result;
    },
  };
}
