import type { Fields } from '@rowpipe/common';

/** What the indexes know of the rows that meet a condition. */
export interface Matches {
  /** 1 for each row that may. With none, any may. */
  mask?: Uint8Array;
  /** The last word, for when the mask may hold rows that do not. */
  test?(row: Fields, number: number): boolean;
  /** By row, how well it matches a text. */
  scores?: Float64Array;
  /** The first part that no index serves, and how to mend that. */
  lack?: { what: string; remedy: string };
}

const passes = ({ mask, test }: Matches, row: Fields, number: number): boolean =>
  mask?.[number] !== 0 && (test?.(row, number) ?? true);

function combine(parts: readonly Matches[], size: number, wantsAll: boolean): Matches {
  const masks = parts.flatMap(({ mask }) => (mask ? [mask] : []));
  const scored = parts.flatMap(({ scores }) => (scores ? [scores] : []));
  const isOpen = wantsAll ? masks.length === 0 : masks.length < parts.length;
  const mask = isOpen ? undefined : new Uint8Array(size).fill(Number(wantsAll));
  for (const other of mask ? masks : [])
    for (let row = 0; row < size; row++)
      if (other[row] !== Number(wantsAll)) mask![row] = other[row]!;
  const holds = wantsAll ? 'every' : 'some';

  return {
    mask,
    test: parts.some(({ test }) => test)
      ? (row, number) => parts[holds]((part) => passes(part, row, number))
      : undefined,
    scores:
      scored.length > 0
        ? scored.reduce((a, b) => a.map((score, row) => score + b[row]!))
        : undefined,
    lack: parts.find(({ lack }) => lack)?.lack,
  };
}

export const allOf = (parts: readonly Matches[], size: number): Matches =>
  parts.length === 1 ? parts[0]! : combine(parts, size, true);

export const anyOf = (parts: readonly Matches[], size: number): Matches =>
  combine(parts, size, false);

export const not = (part: Matches, size: number): Matches =>
  part.test
    ? { test: (row, number) => !passes(part, row, number), lack: part.lack }
    : { mask: part.mask?.map((bit) => 1 - bit) ?? new Uint8Array(size) };
