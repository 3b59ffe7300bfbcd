/** Differences smaller than this are rounding. */
const TOLERANCE = 0.26;

/** No table has more rows, and the tree's bit tricks hold up to here. */
const MAX_ROWS = 2 ** 30;

/**
 * Where each row starts, when most rows have an estimated height and some are measured.
 *
 * It stores only how measured rows differ from the estimate, in a sparse Fenwick tree, so nothing
 * here grows with the number of rows. `@tanstack/react-virtual` keeps an entry for every row, and
 * cannot scroll a table that is taller than a browser allows.
 */
export class Heights {
  readonly estimate: number;
  readonly #sums = new Map<number, number>();

  constructor(estimate: number) {
    this.estimate = estimate;
  }

  /** The distance from the first row's top to this row's. With the row count, the whole height. */
  startOf(index: number): number {
    let start = index * this.estimate;
    for (let node = index; node > 0; node -= node & -node) start += this.#sums.get(node) ?? 0;
    return start;
  }

  heightOf(index: number): number {
    return this.startOf(index + 1) - this.startOf(index);
  }

  /** Records a height, and says whether it was news. */
  measure(index: number, height: number): boolean {
    const change = height - this.heightOf(index);
    if (Math.abs(change) < TOLERANCE) return false;
    for (let node = index + 1; node <= MAX_ROWS; node += node & -node) {
      this.#sums.set(node, (this.#sums.get(node) ?? 0) + change);
    }
    return true;
  }

  /** The row at an offset, or the nearest of `count` rows. */
  indexAt(offset: number, count: number): number {
    let low = 0;
    for (let high = count - 1; low < high;) {
      const middle = (low + high + 1) >>> 1;
      if (this.startOf(middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}
