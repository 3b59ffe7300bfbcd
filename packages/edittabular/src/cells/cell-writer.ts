import { ENGLISH_MESSAGES, isSameValue, setField, treeFields } from '@rowpipe/common';
import type { Change } from '../changes/change';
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
  private readonly options: CellOptions<Row>;
  private readonly idOf: (row: unknown) => unknown;

  constructor(caller: string, options: CellOptions<Row>) {
    this.access = accessOf(caller, options);
    this.options = options;
    this.idOf = treeFields(caller, options).idOf;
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
      id: this.idOf(row),
      property: this.access[columnIndex]?.property,
      text,
      message: message ?? this.options.i18n?.outside ?? ENGLISH_MESSAGES.outside,
    });
  }

  /** Writes a row's cells from `left` on. Each sees those before it, so that a city can follow its country. */
  write(
    given: Row,
    rowIndex: number,
    left: number,
    entries: (Entry | undefined)[],
    isNew = false,
  ): void {
    let row = given;
    const values = {};
    entries.forEach((entry, offset) => {
      const cell = this.access[left + offset];
      if (!entry || entry.text === (cell?.textOf(row) ?? '')) return;
      const refuse = (message?: string): void =>
        this.refuse(given, rowIndex, left + offset, entry.text, message);
      if (!cell) return refuse();
      if (!cell.canEdit(row))
        return refuse(this.options.i18n?.readOnly ?? ENGLISH_MESSAGES.readOnly);

      const result =
        'value' in entry ? cell.fromValue(entry.value, row) : cell.fromText(entry.text, row);
      if (result.$type === 'Invalid') return refuse(result.message);
      if (isSameValue(result.value, cell.valueOf(row))) return;
      setField(values, cell.property!, result.value);
      row = withValues(row, { [cell.property!]: result.value });
    });

    if (isNew) this.edits.changes.push({ type: 'insert', row });
    else if (Object.keys(values).length > 0)
      this.edits.changes.push({ type: 'update', id: this.idOf(given), values });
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
