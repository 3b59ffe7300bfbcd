import { withSamples, type CellOptions, type CellRange, type Edits } from 'edittabular';
import type { PreparedColumn } from '../columns/prepare-columns';
import type { Controller, View } from '../controller';
import { withProblems } from '../data/problems';
import { formatCount, messageOf, type Row } from '../row';

/** A notice lists this many causes. */
export const MAX_LISTED = 3;
/** This many refused cells are marked. */
const MAX_MARKED = 2000;

/** The columns, each knowing what kind of value an empty cell of it takes. */
export const sampled = (columns: PreparedColumn[], { props, table }: View): PreparedColumn[] =>
  withSamples({ columns })(props.rows ?? table.foundRows);

export const cellOptions = (view: View): CellOptions<Row> => ({
  columns: sampled(view.columns, view),
  locale: view.locale,
  timeZone: view.timeZone,
  idField: view.idField,
  i18n: view.labels.editors,
});

/** Where the page starts in `allRows`, which from a source holds no other. */
export const offsetOf = ({ table }: Pick<View, 'table'>): number => table.offset;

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

/** A longer text is cut short in a notice. */
const MAX_QUOTED = 60;

function quoted(text: string, { labels }: View): string {
  const short = text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text;
  return text === '' ? '' : ` ${labels.refusedText!(short)}`;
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
      ({ rowIndex, columnIndex, message, text }) =>
        `${labels.place(formatCount(rowIndex - offsetOf(view) + view.rowsBefore + 1, locale), columns[columnIndex]?.name ?? '+')}: ${message}${quoted(text, view)}`,
    );
  const cells = refused
    .slice(0, MAX_MARKED)
    .map(({ id, property = '', message }) => ({ id, property, message }));
  edits.set({
    notice: { message: labels.refused(formatCount(refused.length, locale), refused.length), lines },
    problems: withProblems(edits.state.problems, cells, true),
  });
}
