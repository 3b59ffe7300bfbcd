import { assertCount, optionError } from '@rowpipe/common';

export interface PageOptions {
  /** Counts from 1. A page past either end gives the nearest one. */
  page: number;
  /** `0` shows every row. */
  perPage: number;
}

export function assertPageOptions(caller: string, options: PageOptions | undefined): void {
  const { page, perPage } = options ?? {};
  if (typeof page !== 'number' || Number.isNaN(page))
    throw optionError(caller, 'page', 'a number from 1', page);
  assertCount(caller, 'perPage', perPage);
}
