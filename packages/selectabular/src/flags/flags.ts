import { assertFunction, getField, toArray, transformList, withField } from '@rowpipe/common';

/** A row that carries its own selection. */
export type Flagged<Row> = Row & { selected: boolean };

const flag = <Row>(row: Row, selected: boolean): Flagged<Row> =>
  (getField(row, 'selected') === selected
    ? row
    : withField(row, 'selected', selected)) as Flagged<Row>;

/**
 * Sets `selected: true` on every row.
 *
 * @example all([{ id: 1 }]) // [{ id: 1, selected: true }]
 */
export function all<Row>(input: readonly Row[]): Flagged<Row>[] {
  return transformList('select.all', input, (list) => list.map((row) => flag(row, true)));
}

/**
 * Sets `selected: false` on every row.
 *
 * @example none([{ id: 1 }]) // [{ id: 1, selected: false }]
 */
export function none<Row>(input: readonly Row[]): Flagged<Row>[] {
  return transformList('select.none', input, (list) => list.map((row) => flag(row, false)));
}

/**
 * Selects the rows that pass a test, and leaves the others as they are. `selectedRows` holds those
 * rows as they were given.
 *
 * @example rows((row) => row.id === 1)(input) // { rows, selectedRows }
 */
export function rows<Row>(test: (row: Row) => unknown): <Input extends Row>(
  input: readonly Input[],
) => {
  rows: (Input & { selected?: boolean })[];
  selectedRows: Input[];
} {
  return <Input extends Row>(input: readonly Input[]) => {
    assertFunction('select.rows', 'test', test);
    const passes = toArray('select.rows', 'rows', input).map((row) => test(row));
    return {
      rows: input.map((row, place) => (passes[place] ? flag(row, true) : (row as Input & object))),
      selectedRows: input.filter((_, place) => passes[place]),
    };
  };
}

/**
 * Flips `selected` on the rows that pass a test.
 *
 * @example toggle((row) => row.id === 1)(input)
 */
export function toggle<Row>(
  test: (row: Row) => unknown,
): <Input extends Row>(input: readonly Input[]) => (Input & { selected?: boolean })[] {
  return <Input extends Row>(input: readonly Input[]) => {
    assertFunction('select.toggle', 'test', test);
    return transformList('select.toggle', input, (list) =>
      list.map((row) =>
        test(row) ? flag(row, !getField(row, 'selected')) : (row as Input & object),
      ),
    );
  };
}
