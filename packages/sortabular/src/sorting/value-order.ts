import {
  BLANK,
  compareAlike,
  finish,
  inSteps,
  kindOf,
  NUMBER,
  TEXT,
  toSortable,
  valueText,
  type Ranks,
  type ValueOrder,
  type Work,
} from '@rowpipe/common';
import { rankItems } from './rank-items';
import { rankNumbers } from './rank-numbers';
import type { TextOrder } from './text-order';

/** The kind of the values in a column's fixed order. It comes before the others. */
const FIXED = -1;

export interface BuiltInOrder extends ValueOrder {
  hasFixedOrder: boolean;
  isBlank(value: unknown): boolean;
  rankInSteps(values: readonly unknown[]): Work<Ranks>;
}

/** The built-in order: the values of `fixedOrder`, then numbers, dates, booleans and text. */
export function valueOrder(text: TextOrder, fixedOrder: readonly unknown[] = []): BuiltInOrder {
  const fixedPlaces = new Map(fixedOrder.map((value, place) => [valueText(value), place]));
  const hasFixedOrder = fixedPlaces.size > 0;

  /** Replaces `keys[place]` by what is compared, and gives its kind. */
  function classify(keys: unknown[], place: number): number {
    const fixedPlace = hasFixedOrder ? fixedPlaces.get(valueText(keys[place])) : undefined;
    const value = fixedPlace ?? toSortable(keys[place]);
    const kind = kindOf(value);
    keys[place] =
      kind === TEXT ? text.toKey(value as string) : kind === NUMBER ? value : Number(value);
    return fixedPlace === undefined ? kind : FIXED;
  }

  const comparatorOf = (kind: number): ((a: never, b: never) => number) =>
    kind === TEXT ? text.compare : compareAlike;

  function* rankKind(result: Ranks, kind: number, places: number[], keys: unknown[]): Work {
    if (places.every((place) => typeof keys[place] === 'number'))
      return yield* rankNumbers(result, places, keys as number[]);
    // Text, or numbers with bigints among them.
    const compare = comparatorOf(kind);
    if (kind === TEXT && text.presort) yield* text.presort(places, keys as string[]);
    yield* rankItems(result, places, (a, b) => compare(keys[a] as never, keys[b] as never));
  }

  function* rankInSteps(values: readonly unknown[]): Work<Ranks> {
    const keys = values.slice();
    const kinds: number[][] = [];
    yield* inSteps(keys.length, (from, to) => {
      for (let place = from; place < to; place++) {
        const kind = classify(keys, place);
        if (kind !== BLANK) (kinds[kind - FIXED] ??= []).push(place);
      }
    });

    const result = { ranks: new Uint32Array(keys.length), count: 0 };
    for (const [slot, places] of kinds.entries())
      if (places) yield* rankKind(result, slot + FIXED, places, keys);
    return result;
  }

  return {
    name: [text.name, [...fixedPlaces]].join(),
    hasFixedOrder,
    isBlank: (value) =>
      kindOf(toSortable(value)) === BLANK && !(hasFixedOrder && fixedPlaces.has(valueText(value))),

    compare(a, b) {
      if (!hasFixedOrder && typeof a === 'number' && typeof b === 'number')
        return compareAlike(a, b);
      if (!hasFixedOrder && typeof a === 'string' && typeof b === 'string')
        return text.compare(text.toKey(a), text.toKey(b));
      const keys = [a, b];
      const kind = classify(keys, 0);
      return kind - classify(keys, 1) || comparatorOf(kind)(...(keys as [never, never]));
    },

    rank: (values) => finish(rankInSteps(values)),
    rankInSteps,
  };
}
