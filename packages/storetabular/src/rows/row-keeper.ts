import { treeFields, type Change } from '@rowpipe/common';
import { memoize } from '../memoize';
import { applyChanges } from './apply-changes';
import { replaceRows } from './replace-rows';
import { RowSet } from './row-set';

interface Kept {
  given: readonly unknown[];
  idField: string | undefined;
  /** The given rows, with the changes that were applied since. */
  rows: RowSet;
}

function nextKept(kept: Kept | undefined, given: readonly unknown[], idField?: string): Kept {
  if (!kept || kept.idField !== idField)
    return {
      given,
      idField,
      rows: RowSet.from(given, treeFields('createTable', { idField }).idOf),
    };
  return kept.given === given ? kept : { given, idField, rows: replaceRows(kept.rows, given) };
}

/** Turns each array that a table is given into a version of its rows. */
export class RowKeeper {
  #kept: Kept | undefined;
  readonly #next = memoize(nextKept);

  /** Has no effect on the table, so a render that React throws away does no harm. */
  read(given: readonly unknown[], idField: string | undefined): RowSet {
    return this.#next(this.#kept, given, idField).rows;
  }

  commit(given: readonly unknown[], idField: string | undefined): RowSet {
    this.#kept = this.#next(this.#kept, given, idField);
    return this.#kept.rows;
  }

  /** Changes the rows that were committed last, and returns whether that made a difference. */
  apply(changes: readonly Change[]): boolean {
    const kept = this.#kept!;
    const rows = applyChanges(kept.rows, changes, kept.idField);
    this.#kept = { ...kept, rows };
    return rows !== kept.rows;
  }
}
