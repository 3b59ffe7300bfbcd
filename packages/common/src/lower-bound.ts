/** The first whole number from `low` up to `high` that is not below, or `high` if all are. */
export function lowerBound(low: number, high: number, isBelow: (index: number) => boolean): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isBelow(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
