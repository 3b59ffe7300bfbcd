import {
  assertArray,
  assertFieldName,
  assertIds,
  fieldReader,
  type AnyRowTransform,
} from '@rowpipe/common';

/** Ids, in the order in which their rows are to stand, or a test of a row. */
export type Pinned<Row> = Iterable<unknown> | { test(row: Row): boolean }['test'];

export interface PinRowsOptions<Row> {
  top?: Pinned<Row>;
  bottom?: Pinned<Row>;
  /** @default 'id' */
  idField?: string;
}

/** Makes a function for a row's place among the pinned rows of one end, if it is among them. */
function compilePlace(
  option: string,
  pinned: Pinned<unknown>,
  idField: string,
): (row: unknown) => number | undefined {
  if (typeof pinned === 'function') return (row) => (pinned(row) ? 0 : undefined);
  assertIds('pinRows', option, pinned);
  const places = new Map(Array.from(pinned, (id, place) => [id, place]));
  const idOf = fieldReader(idField);
  return (row) => places.get(idOf(row));
}

/**
 * Moves some rows to the top or the bottom. Run it after the sort.
 *
 * @example pinRows({ top: [3], bottom: (row) => row.isTotal })(rows)
 */
export function pinRows<Row>(options: PinRowsOptions<Row>): AnyRowTransform<Row>;
export function pinRows(options: PinRowsOptions<unknown>): (rows: readonly unknown[]) => unknown[] {
  const { top, bottom, idField = 'id' } = options ?? {};
  assertFieldName('pinRows', 'idField', idField);
  const placeAtTop = compilePlace('top', top ?? [], idField);
  const placeAtBottom = compilePlace('bottom', bottom ?? [], idField);

  return (rows) => {
    assertArray('pinRows', 'rows', rows);
    const above: [place: number, row: unknown][] = [];
    const below: typeof above = [];
    const middle = rows.filter((row) => {
      const topPlace = placeAtTop(row);
      const place = topPlace ?? placeAtBottom(row);
      if (place !== undefined) (topPlace === undefined ? below : above).push([place, row]);
      return place === undefined;
    });
    if (middle.length === rows.length) return rows as unknown[];

    const inOrder = (end: typeof above): unknown[] =>
      end.sort(([a], [b]) => a - b).map(([, row]) => row);
    return inOrder(above).concat(middle, inOrder(below));
  };
}
