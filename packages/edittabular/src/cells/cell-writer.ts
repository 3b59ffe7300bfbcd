import {
  ENGLISH_MESSAGES,
  isSameValue,
  setField,
  treeFields,
  withLabels,
  type Change,
} from '@rowpipe/common';
import { withValues } from '../changes/paths';
import { accessOf, type CellAccess, type CellOptions } from './access';
import type { CellRange } from './range';

export interface Refusal {
  /** The place in the rows and the columns. It may lie past their end. */
  rowIndex: number;
  columnIndex: number;
  id: unknown;
  property: string | undefined;
  text: string;
  message: string;
}

export interface Edits<Row> {
  changes: Change<Row>[];
  refused: Refusal[];
}

/** What is put in a cell: text to parse, and the value itself where it comes from the same column. */
export type Entry = { text: string } | { text: string; value: unknown };

/** Collects the edits to cells, row by row. */
export class CellWriter<Row> {
  readonly edits: Edits<Row> = { changes: [], refused: [] };
  readonly access: CellAccess<Row>[];
  readonly #messages: typeof ENGLISH_MESSAGES;
  readonly #idOf: (row: unknown) => unknown;

  constructor(caller: string, options: CellOptions<Row>) {
    this.access = accessOf(caller, options);
    this.#messages = withLabels(ENGLISH_MESSAGES, options.i18n);
    this.#idOf = treeFields(caller, options).idOf;
  }

  refuse(
    row: Row | undefined,
    rowIndex: number,
    columnIndex: number,
    text: string,
    message?: string,
  ): void {
    this.edits.refused.push({
      rowIndex,
      columnIndex,
      id: this.#idOf(row),
      property: this.access[columnIndex]?.property,
      text,
      message: message ?? this.#messages.outside,
    });
  }

  /** Writes a row's cells from `left` on. Each sees the others, so that a city can follow its country, and one that is refused is tried again after the rest. */
  write(
    given: Row,
    rowIndex: number,
    left: number,
    entries: (Entry | undefined)[],
    isNew = false,
  ): void {
    let row = given;
    const values = {};

    /** Gives the reason if the cell refuses. */
    const writeCell = (offset: number): string | undefined => {
      const entry = entries[offset];
      const cell = this.access[left + offset];
      if (!entry) return undefined;
      if (!cell) return entry.text === '' ? undefined : this.#messages.outside;
      const isUntouched =
        'value' in entry
          ? isSameValue(entry.value, cell.valueOf(row))
          : entry.text === cell.textOf(row);
      if (isUntouched && !isNew) return undefined;
      if (!cell.canEdit(row)) return isUntouched ? undefined : this.#messages.readOnly;

      // A new row's empty cell has not been held to `required` yet.
      const result = isUntouched
        ? cell.fromValue(cell.valueOf(row), row)
        : 'value' in entry
          ? cell.fromValue(entry.value, row)
          : cell.fromText(entry.text, row);
      if (result.$type === 'Invalid') return result.message;
      if (isSameValue(result.value, cell.valueOf(row))) return undefined;
      setField(values, cell.property!, result.value);
      row = withValues(row, { [cell.property!]: result.value });
      return undefined;
    };

    for (const offset of [...entries.keys()].filter((one) => writeCell(one) !== undefined)) {
      const message = writeCell(offset);
      if (message !== undefined)
        this.refuse(given, rowIndex, left + offset, entries[offset]!.text, message);
    }

    if (isNew) this.edits.changes.push({ type: 'insert', row });
    else if (Object.keys(values).length > 0)
      this.edits.changes.push({ type: 'update', id: this.#idOf(given), values });
  }

  /** Writes each cell of a range that `entryAt` has something for. */
  writeRange(
    rows: readonly Row[],
    { top, left, bottom, right }: CellRange,
    entryAt: (rowIndex: number, columnIndex: number) => Entry | undefined,
  ): Edits<Row> {
    for (let rowIndex = top; rowIndex <= bottom; rowIndex++) {
      const entries = Array.from({ length: right - left + 1 }, (_, offset) =>
        entryAt(rowIndex, left + offset),
      );
      this.write(rows[rowIndex]!, rowIndex, left, entries);
    }
    return this.edits;
  }
}
