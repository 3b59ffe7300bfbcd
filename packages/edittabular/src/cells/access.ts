import {
  assertArray,
  checked,
  columnKey,
  contextOf,
  isEditable,
  readCell,
  spellCell,
  treeFields,
  type Column,
  type Parsed,
  type ValueMessages,
} from '@rowpipe/common';
import { valueAt } from '../changes/paths';

export interface CellOptions<Row> {
  /** In their order on the screen, as the rows have to be too. */
  columns: readonly Column<Row>[];
  /** @default the user's */
  locale?: string;
  /** @default 'id' */
  idField?: string;
  i18n?: Partial<ValueMessages>;
}

export interface CellAccess<Row> {
  property: string | undefined;
  valueOf(row: Row): unknown;
  textOf(row: Row): string;
  canEdit(row: Row): boolean;
  fromText(text: string, row: Row): Parsed;
  fromValue(value: unknown, row: Row): Parsed;
}

/** How each column's cells are read and written. */
export function accessOf<Row>(caller: string, options: CellOptions<Row>): CellAccess<Row>[] {
  assertArray(caller, 'columns', options?.columns);
  const { idField } = treeFields(caller, options);
  return options.columns.map((column) => {
    const typed = { column, locale: options.locale, i18n: options.i18n };
    contextOf(caller, typed);
    const spell = spellCell(typed);
    const read = readCell(typed);
    const property = columnKey(column)?.toString();
    const compute: unknown = column.property;
    const valueOf = (row: Row): unknown =>
      typeof compute === 'function'
        ? compute(row)
        : property === undefined
          ? undefined
          : valueAt(row, property);
    return {
      property,
      valueOf,
      textOf: (row) => spell(valueOf(row), row),
      canEdit: property === idField ? () => false : isEditable({ column }),
      fromText: (text, row) => read(text, valueOf(row), row),
      fromValue: checked(typed),
    };
  });
}
