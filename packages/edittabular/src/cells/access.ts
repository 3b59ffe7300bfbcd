import {
  assertArray,
  checked,
  compileCellModel,
  contextOf,
  isEditable,
  readCell,
  spellCell,
  treeFields,
  typeOf,
  type Column,
  type ColumnType,
  type DisplayOptions,
  type Parsed,
  type ValueMessages,
} from '@rowpipe/common';
import { valueAt } from '../changes/paths';

export interface CellOptions<Row> extends DisplayOptions {
  /** In their order on the screen, as the rows have to be too. */
  columns: readonly Column<Row>[];
  /** @default 'id' */
  idField?: string;
  i18n?: Partial<ValueMessages>;
}

export interface CellAccess<Row> {
  property: string | undefined;
  valueOf(row: Row): unknown;
  typeOf(row: Row): ColumnType;
  /** The column's own, or else the table's. */
  locale: string | undefined;
  timeZone: string | undefined;
  /** The text to edit or copy. */
  textOf(row: Row): string;
  /** The text on the screen. */
  shownOf(row: Row): string;
  canEdit(row: Row): boolean;
  fromText(text: string, row: Row): Parsed;
  fromValue(value: unknown, row: Row): Parsed;
}

/** How each column's cells are read and written. */
export function accessOf<Row>(caller: string, options: CellOptions<Row>): CellAccess<Row>[] {
  assertArray(caller, 'columns', options?.columns);
  const { idField } = treeFields(caller, options);
  return options.columns.map((column) => {
    const typed = {
      column,
      locale: options.locale,
      timeZone: options.timeZone,
      i18n: options.i18n,
    };
    const { locale, timeZone } = contextOf(caller, typed);
    const spell = spellCell(typed);
    const read = readCell(typed);
    const model = compileCellModel(caller, column, options);
    const property = model?.key.toString();
    const isField = property !== undefined && typeof column.property !== 'function';
    function valueOf(row: Row): unknown {
      const stored = isField ? valueAt(row, property) : model?.stored(row);
      // A column that is only computed has nothing else to copy.
      return stored === undefined && column.cell?.resolve ? model?.resolved(row) : stored;
    }
    return {
      property,
      valueOf,
      typeOf: (row) => typeOf(column, valueOf(row)),
      locale,
      timeZone,
      textOf: (row) => spell(valueOf(row), row),
      shownOf: (row) => model?.show(model.resolved(row), row) ?? '',
      canEdit: property === idField ? () => false : isEditable({ column }),
      fromText: (text, row) => read(text, valueOf(row), row),
      fromValue: checked(typed),
    };
  });
}
