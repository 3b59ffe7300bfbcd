export type PageSlot = number | 'gap-before' | 'gap-after';

const numbers = (first: number, count: number): number[] =>
  Array.from({ length: count }, (_, index) => first + index);

/**
 * The first and last page, the current one with its neighbours, and gaps. There are always as many
 * slots, so the buttons stay where they are, and a gap never stands for a single page.
 */
export function pageNumbers(page: number, pageCount: number, siblings: number): PageSlot[] {
  const middle = 2 * siblings + 1;
  if (pageCount <= middle + 4) return numbers(1, pageCount);

  const first = Math.max(3, Math.min(page - siblings, pageCount - middle - 1));
  return [
    1,
    first === 3 ? 2 : 'gap-before',
    ...numbers(first, middle),
    first + middle === pageCount - 1 ? pageCount - 1 : 'gap-after',
    pageCount,
  ];
}
