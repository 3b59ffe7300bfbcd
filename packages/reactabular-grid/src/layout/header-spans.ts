import type { Column } from 'reactabular-table';
import type { Row } from '../row';

/** A header cell, and the columns under it, from `start` to just before `end`. */
export interface HeaderSpan {
  column: Column<Row>;
  start: number;
  end: number;
  isGroup: boolean;
}

/** Finds where each cell of a nested header stands. A leaf reaches down through the rows below it. */
export function headerSpans(headerRows: readonly (readonly Column<Row>[])[]): HeaderSpan[][] {
  const covered = new Set<number>();
  return headerRows.map((row) => {
    let next = 0;
    return row.map((column) => {
      while (covered.has(next)) next++;
      const start = next;
      const isGroup = column.props?.['data-column-index'] === undefined;
      next += isGroup ? Number(column.props?.colSpan) : 1;
      if (!isGroup) covered.add(start);
      return { column, start, end: next, isGroup };
    });
  });
}
