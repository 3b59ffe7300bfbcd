/** Every text of `Pagination`. Numbers arrive formatted. */
export interface PaginationLabels {
  pagination: string;
  first: string;
  previous: string;
  next: string;
  last: string;
  perPage: string;
  all: string;
  empty: string;
  page(number: string): string;
  /** `total` is missing when it is not known. */
  range(from: string, to: string, total: string | undefined): string;
}

export const ENGLISH: PaginationLabels = {
  pagination: 'Pagination',
  first: 'First page',
  previous: 'Previous page',
  next: 'Next page',
  last: 'Last page',
  perPage: 'Rows per page',
  all: 'All',
  empty: 'No rows',
  page: (number) => `Page ${number}`,
  range: (from, to, total) => (total === undefined ? `${from}–${to}` : `${from}–${to} of ${total}`),
};
