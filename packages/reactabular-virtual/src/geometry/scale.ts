/**
 * The tallest that a body is drawn. Browsers stop between 17 and 33 million pixels, less when
 * zoomed, and lose precision well before.
 */
export const MAX_HEIGHT = 4_000_000;

/** At each end, this many pixels are never compressed, so the first and last rows can be reached. */
export const EDGE = 100_000;

export const clamp = (value: number, min: number, max: number): number =>
  Math.max(min, Math.min(value, max));

/** The height that is left out of the page, for rows that are `total` pixels tall. */
export const excessOf = (total: number): number => Math.max(0, total - MAX_HEIGHT);

/** The offset among the rows that a scroll position stands for. */
export function toOffset(top: number, total: number): number {
  return top + excessOf(total) * clamp((top - EDGE) / (MAX_HEIGHT - 2 * EDGE), 0, 1);
}

/** The inverse of `toOffset`. */
export function toTop(offset: number, total: number): number {
  const excess = excessOf(total);
  return excess === 0
    ? offset
    : offset - excess * clamp((offset - EDGE) / (total - 2 * EDGE), 0, 1);
}
