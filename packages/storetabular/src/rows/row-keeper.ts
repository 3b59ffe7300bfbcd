import { haveSameItems, treeFields, type Change } from '@rowpipe/common';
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

function nextKept(
  kept: Kept | undefined,
  given: readonly unknown[],
  idField: string | undefined,
  ignoresCopies: boolean,
): Kept {
  if (!kept || kept.idField !== idField) {
    const { idOf } = treeFields('createTable', { idField });
    return { given, idField, rows: RowSet.from(given, idOf) };
  }
  if (kept.given === given) return kept;
  const hasChanges = kept.rows.data.array === undefined;
  const isIgnored = ignoresCopies && hasChanges && haveSameItems(kept.given, given);
  return { given, idField, rows: isIgnored ? kept.rows : replaceRows(kept.rows, given) };
}

/** Turns each array that a table is given into a version of its rows. */
export class RowKeeper {
  #kept: Kept | undefined;
  readonly #next = memoize(nextKept);
  readonly #ignoresCopies: boolean;

  /** With `ignoresCopies`, a copy of the last array does not undo the changes since, as a render may make one. */
  constructor(ignoresCopies: boolean) {
    this.#ignoresCopies = ignoresCopies;
  }

  /** Has no effect on the table, so a render that React throws away does no harm. */
  read(given: readonly unknown[], idField: string | undefined): RowSet {
    return this.#next(this.#kept, given, idField, this.#ignoresCopies).rows;
  }

  commit(given: readonly unknown[], idField: string | undefined): RowSet {
    this.#kept = this.#next(this.#kept, given, idField, this.#ignoresCopies);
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
