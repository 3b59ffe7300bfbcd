// Which of a wide table's columns are drawn, and what stands in for the others.
import type { Column } from 'reactabular-table';
import type { Row } from '../row';
import type { HeaderSpan } from './header-spans';

/** Neighboring columns, from `start` to just before `end`, that are all drawn or all left out. */
export interface Run {
  start: number;
  end: number;
  isDrawn: boolean;
}

/** With up to this many, all are drawn, so that the page can be printed and searched. */
export const MAX_WHOLE_COLUMNS = 30;

export const GAP = 'data-column-gap';

export function runsOf(count: number, isDrawn: (index: number) => boolean): Run[] {
  const runs: Run[] = [];
  for (let index = 0; index < count; index++) {
    const last = runs.at(-1);
    if (last?.isDrawn === isDrawn(index)) last.end++;
    else runs.push({ start: index, end: index + 1, isDrawn: isDrawn(index) });
  }
  return runs;
}

const gapOf = ({ start }: Run): Column<Row> => ({
  _index: start,
  props: { [GAP]: '', 'aria-hidden': true },
});

/** The columns that are drawn, with one empty column for each run of the others. */
export const windowColumns = (
  columns: readonly Column<Row>[],
  runs: readonly Run[],
): Column<Row>[] =>
  runs.flatMap((run) =>
    run.isDrawn
      ? columns
          .slice(run.start, run.end)
          .map((column, offset) => ({ ...column, _index: run.start + offset }))
      : gapOf(run),
  );

/** The same for the rows of the header. A group's cell spans those of its columns that are drawn. */
export function windowHeader(rows: readonly HeaderSpan[][], runs: readonly Run[]): Column<Row>[][] {
  const isWhole = runs.every(({ isDrawn }) => isDrawn);

  function cellsIn(row: readonly HeaderSpan[], run: Run): Column<Row>[] {
    const inRun = row.filter(({ start, end }) => start < run.end && end > run.start);
    return inRun.map(({ column, isGroup, ...span }) => {
      const start = Math.max(span.start, run.start);
      const colSpan = Math.min(span.end, run.end) - start;
      const props = { ...column.props, 'aria-colindex': start + 1, ...(isGroup && { colSpan }) };
      return { ...column, props, _index: isWhole ? undefined : start };
    });
  }
  return rows.map((row) => runs.flatMap((run) => (run.isDrawn ? cellsIn(row, run) : gapOf(run))));
}
