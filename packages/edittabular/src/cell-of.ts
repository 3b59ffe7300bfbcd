import {
  choicesOf,
  compileCellModel,
  contextOf,
  isBlankCell,
  type Choice,
  type ValueOptions,
} from '@rowpipe/common';

/** The faces of one column's cells. */
export interface ColumnCell<Row> {
  /** What `search`, `where`, `sort` and `groupBy` call the column. A column with no values has none. */
  key: string | undefined;
  /** What the row holds. */
  stored(row: Row): unknown;
  /** What that means, after `cell.resolve`: `'10.50'` in a number column is `10.5`. A blank is `null`. */
  value(row: Row): unknown;
  /** What the user sees. */
  text(row: Row): string;
  /** The text for any value of the column, such as a total. */
  format(value: unknown, row?: Row): string;
  /** All the values that the column can hold, with their labels, if they are few and known. */
  choices: Choice[] | undefined;
}

/**
 * Reads a column's cells as searches, filters, sorts and groups do.
 *
 * @example cellOf({ column: { property: 'price', type: 'number' }, locale: 'de' }).text({ price: '1234.50' }) // '1.234,5'
 */
export function cellOf<Row>(options: Omit<ValueOptions<Row>, 'i18n'>): ColumnCell<Row> {
  const { column, type } = contextOf('cellOf', options);
  const own = compileCellModel('cellOf', column, options);
  const { stored, resolved, convert, show } =
    own ?? compileCellModel('cellOf', { ...column, property: () => undefined }, options)!;
  const hasFixedOptions = Array.isArray(column.options) && !column.freeText;
  const listed = hasFixedOptions ? choicesOf(column, undefined) : undefined;

  return {
    key: own?.key.toString(),
    stored,
    value: (row) => (isBlankCell(resolved(row)) ? null : convert(resolved(row))),
    text: (row) => show(resolved(row), row),
    format: show,
    choices:
      type === 'boolean' ? [true, false].map((value) => ({ value, label: show(value) })) : listed,
  };
}
