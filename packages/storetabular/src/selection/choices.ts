import { isGroupRow, isPlaceholderRow } from '@rowpipe/common';
import type { SelectingOptions } from '../options';
import { isFound } from '../query/found';
import { BLOCK_SIZE } from '../rows/blocks';
import type { Result } from '../running/pipeline';
import { LONG_LIST } from './id-lists';

/** Which rows of a result can be selected. A parent or a group stands for the leaves below it. */
export class Choices {
  readonly result: Result;
  readonly isSingle: boolean;
  readonly idOf: (row: unknown) => unknown;
  readonly #isSelectable: SelectingOptions<unknown>['isSelectable'];

  constructor(result: Result, { selectable, isSelectable }: SelectingOptions<unknown>) {
    this.result = result;
    this.isSingle = selectable === 'single';
    this.idOf = result.input.plan.fields.idOf;
    this.#isSelectable = isSelectable;
  }

  /** Whether a row stands for others. With one row selected at a time, a parent is a row like any other. */
  isBranch(row: unknown): boolean {
    return isGroupRow(row) || (!this.isSingle && this.result.outline.placeOf(row).hasChildren);
  }

  isLocked(row: unknown): boolean {
    if (isGroupRow(row) || isPlaceholderRow(row)) return false;
    return this.#isSelectable !== undefined && !this.#isSelectable(row);
  }

  /** The selectable leaves at or below a row. */
  *under(row: unknown): Generator<unknown> {
    if (this.isSingle && isGroupRow(row)) return;
    const leaves = this.isBranch(row) ? this.result.outline.leavesUnder(row) : [row];
    for (const leaf of leaves) if (!this.isLocked(leaf)) yield leaf;
  }

  /** The selectable leaves among the matching rows that are known. */
  *all(): Generator<unknown> {
    const { result } = this;
    const { list } = result.stage === 'first rows' ? result.first : result.listing.found;
    const rows = result.stage === 'first rows' ? result.input.rows : result.listing.rows;
    if (
      result.stage === 'first rows' ||
      list.length <= LONG_LIST ||
      list.length < rows.length / 16
    ) {
      for (const slot of list) if (this.#isChoice(rows.at(slot))) yield rows.at(slot);
      return;
    }
    // So many rows are far quicker to read in the order in which they were made.
    for (let slot = 0; slot < rows.blockCount * BLOCK_SIZE; slot++)
      if (isFound(result.listing.found, slot) && this.#isChoice(rows.at(slot))) yield rows.at(slot);
  }

  /** How many there are, if they are simply all the table's rows. */
  get countIfEveryRow(): number | undefined {
    const { plan, rows } = this.result.input;
    const isEveryRow = !plan.filter && !plan.foldsTree && plan.transforms.length === 0;
    return isEveryRow && !this.#isSelectable ? rows.length : undefined;
  }

  /** Whether `all` has the row with an id. */
  includes(id: unknown): boolean {
    const { result } = this;
    if (result.stage === 'first rows') {
      const index = result.outline.indexOf(id);
      return index >= 0 && this.#isChoice(result.outline.slice(index, index + 1)[0]);
    }
    const { rows, found } = result.listing;
    const slot = rows.slotOf(id);
    return slot >= 0 && isFound(found, slot) && this.#isChoice(rows.at(slot));
  }

  #isChoice(row: unknown): boolean {
    return !this.isBranch(row) && !this.isLocked(row);
  }
}
