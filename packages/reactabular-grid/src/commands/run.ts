import type { CellOptions, CellRange, Edits } from 'edittabular';
import type { Controller, View } from '../context';
import { withProblems } from '../data/problems';
import { formatCount, messageOf, type Row } from '../row';

/** The notice lists this many refusals, and this many cells are marked. */
const [MAX_LISTED, MAX_MARKED] = [3, 2000];

export const cellOptions = ({ columns, locale, idField, labels }: View): CellOptions<Row> => ({
  columns,
  locale,
  idField,
  i18n: labels.editors,
});

/** How many rows come before the page. */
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
        `${labels.place(formatCount(rowIndex + 1, locale), columns[columnIndex]?.name ?? '+')}: ${message}`,
    );
  const cells = refused
    .slice(0, MAX_MARKED)
    .map(({ id, property = '', message }) => ({ id, property, message }));
  edits.set({
    notice: { message: labels.refused(formatCount(refused.length, locale), refused.length), lines },
    problems: withProblems(edits.state.problems, cells, true),
  });
}
