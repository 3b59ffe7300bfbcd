import type { CellOptions, CellRange, Edits } from 'edittabular';
import { withSample } from '../columns/samples';
import type { Controller, View } from '../controller';
import { withProblems } from '../data/problems';
import { formatCount, messageOf, type Row } from '../row';

/** A notice lists this many causes. */
export const MAX_LISTED = 3;
/** This many refused cells are marked. */
const MAX_MARKED = 2000;

export const cellOptions = (view: View): CellOptions<Row> => ({
  columns: view.columns.map((column) => withSample(column, view)),
  locale: view.locale,
  idField: view.idField,
  i18n: view.labels.editors,
});

/** Where the page starts in `allRows`, which from a source holds no other. */
export const offsetOf = ({ table }: Pick<View, 'table'>): number =>
  table.allRows === table.rows ? 0 : (table.pagination.page - 1) * table.pagination.perPage;

export const shifted = (range: CellRange, by: number): CellRange => ({
  ...range,
  top: range.top + by,
  bottom: range.bottom + by,
});

/** Runs a command, and tells the user if it fails. */
export function attempt<Result>(
  { edits, view }: Controller,
  command: () => Result,
): Result | undefined {
  try {
    return command();
  } catch (error) {
    edits.set({
      notice: {
        message: error instanceof RangeError ? view.labels.tooManyCells : messageOf(error),
      },
    });
    return undefined;
  }
}

/** Makes the changes as one step, and shows what was refused and why. */
export function applyEdits(
  { edits, view }: Controller,
  { changes, refused }: Edits<Row>,
  neighbour?: Row,
): void {
  const { labels, locale, columns } = view;
  edits.dismiss('notice');
  edits.change(changes, neighbour);
  if (refused.length === 0) return;

  const lines = refused
    .slice(0, MAX_LISTED)
    .map(
      ({ rowIndex, columnIndex, message }) =>
        `${labels.place(formatCount(rowIndex - offsetOf(view) + view.rowsBefore + 1, locale), columns[columnIndex]?.name ?? '+')}: ${message}`,
    );
  const cells = refused
    .slice(0, MAX_MARKED)
    .map(({ id, property = '', message }) => ({ id, property, message }));
  edits.set({
    notice: { message: labels.refused(formatCount(refused.length, locale), refused.length), lines },
    problems: withProblems(edits.state.problems, cells, true),
  });
}
