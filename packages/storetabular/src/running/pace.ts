import { warn } from '@rowpipe/common';
import type { TableState } from '../state/table-state';
import { isSameQuery } from './follow-rows';
import type { Input } from './pipeline';

/** A table with no more cells than this is worked out at once. Each row costs as much as a few cells. */
export const MAX_SMALL_CELLS = 100_000;
const MIN_CELLS_PER_ROW = 5;

/** More rows than a screen shows. */
const WINDOW_SIZE = 64;
/** A page that ends past this waits for the whole result. */
const MAX_WINDOW_SIZE = 2000;

const MAX_RESTARTS = 8;

export const countCells = (rows: number, columns: number): number =>
  rows * Math.max(columns, MIN_CELLS_PER_ROW);

/** How many of the first rows cover the visible ones. */
export function windowSizeOf({ page, perPage }: TableState): number {
  const end = Math.max(1, page) * perPage;
  return end > MAX_WINDOW_SIZE ? WINDOW_SIZE : Math.max(WINDOW_SIZE, Math.ceil(end));
}

/** Notices work that never ends, because new functions or new row objects keep starting it again. */
export class RestartGuard {
  #last: { input: Input; state: TableState } | undefined;
  #restarts = 0;

  /** Whether the work for this input has to be finished at once. */
  isStarved(caller: string, input: Input, state: TableState, isWorking: boolean): boolean {
    const last = this.#last;
    this.#last = { input, state };
    if (!isWorking || last?.state !== state) this.#restarts = 0;
    else if (!isSameQuery(last.input, input)) this.#restarts++;
    if (this.#restarts < MAX_RESTARTS) return false;
    warn(
      caller,
      'The rows or the functions of the columns are replaced faster than the table can work. Keep them the same objects between changes.',
    );
    return true;
  }
}
