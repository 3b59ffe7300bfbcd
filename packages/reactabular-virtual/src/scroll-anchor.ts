import { NONE } from '@rowpipe/common';

/** A row's index before and after the rows changed. */
export interface Anchor {
  from: number;
  to: number;
}

export interface AnchorOptions {
  /** The rows that were in view, with both ends included. */
  first: number;
  last: number;
  /** Where the row with the focus was. */
  focused: number | undefined;
  /** The view starts at the first row. */
  isAtTop: boolean;
  /** Where the row that was at an index is now, or `NONE`. */
  indexNow(index: number): number;
}

/** Enough to outvote a row that has moved by itself. Each may cost a search of the rows. */
const SAMPLES = 5;

/** The row to keep still, so that what the user is looking at stays where it is. */
export function findAnchor(options: AnchorOptions): Anchor | undefined {
  const { first, last, focused, isAtTop, indexNow } = options;
  const anchorAt = (from: number): Anchor => ({ from, to: indexNow(from) });
  const shiftOf = ({ from, to }: Anchor): number => to - from;

  if (focused !== undefined && focused >= first && focused <= last) {
    const anchor = anchorAt(focused);
    const movesAlong = (from: number): boolean =>
      from >= first && from <= last && indexNow(from) - from === shiftOf(anchor);
    if (anchor.to !== NONE && (movesAlong(focused + 1) || movesAlong(focused - 1))) return anchor;
  }
  // At the top, the user wants to see the rows that come first.
  if (isAtTop) return undefined;

  const samples = Array.from({ length: SAMPLES }, (_, sample) =>
    anchorAt(first + Math.round((sample * (last - first)) / (SAMPLES - 1))),
  ).filter(({ to }) => to !== NONE);
  const staysNear = (a: Anchor, b: Anchor): boolean =>
    Math.abs(shiftOf(a) - shiftOf(b)) <= (last - first) / 2;
  return samples.find(
    (anchor) => samples.filter((other) => staysNear(anchor, other)).length > samples.length / 2,
  );
}
