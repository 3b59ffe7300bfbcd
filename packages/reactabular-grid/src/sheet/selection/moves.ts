/** Rows count from 0. Above them are the filters and the header. */
export interface Place {
  row: number;
  column: number;
}

export const HEADER_ROW = -2;
export const FILTER_ROW = -1;

export interface Bounds {
  rows: number;
  columns: number;
  /** The first column with data. */
  firstColumn: number;
  hasFilters: boolean;
}

export interface Viewport {
  /** How many rows a Page key moves. */
  page: number;
  isRtl: boolean;
}

const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(value, most));

/** The nearest place that has a cell. `direction` says which way to pass over a missing row of filters. */
export function within({ row, column }: Place, bounds: Bounds, direction = -1): Place {
  const wanted = clamp(row, HEADER_ROW, bounds.rows - 1);
  const isMissing = wanted === FILTER_ROW && !bounds.hasFilters;
  return {
    row: isMissing ? (direction > 0 && bounds.rows > 0 ? 0 : HEADER_ROW) : wanted,
    column: clamp(column, 0, bounds.columns - 1),
  };
}

/** Where a key of the ARIA grid pattern leads, or nothing if it is not one. Ctrl jumps to the edge. */
export function placeAfter(
  key: string,
  isJump: boolean,
  from: Place,
  bounds: Bounds & Viewport,
): Place | undefined {
  const { row, column } = from;
  const lastRow = bounds.rows - 1;
  const lastColumn = bounds.columns - 1;
  const top = Math.min(row, 0);
  const forward = { row, column: isJump ? lastColumn : column + 1 };
  const back = { row, column: isJump ? Math.min(column, bounds.firstColumn) : column - 1 };

  const wanted = {
    ArrowUp: { row: isJump ? top : row - 1, column },
    ArrowDown: { row: isJump ? lastRow : row + 1, column },
    ArrowLeft: bounds.isRtl ? forward : back,
    ArrowRight: bounds.isRtl ? back : forward,
    Home: { row: isJump ? 0 : row, column: bounds.firstColumn },
    End: { row: isJump ? lastRow : row, column: lastColumn },
    PageUp: { row: Math.max(top, row - bounds.page), column },
    PageDown: { row: Math.max(0, row) + bounds.page, column },
  }[key];
  return wanted && within(wanted, bounds, wanted.row - row);
}

/** The next data cell in reading order, or the one before. Past either end there is none, and Tab leaves the grid. */
export function placeBeside(
  { row, column }: Place,
  step: 1 | -1,
  bounds: Bounds,
): Place | undefined {
  const width = bounds.columns - bounds.firstColumn;
  const index = row * width + Math.max(column - bounds.firstColumn, step > 0 ? -1 : 0) + step;
  if (row < 0 || index < 0 || index >= bounds.rows * width) return undefined;
  return { row: Math.floor(index / width), column: bounds.firstColumn + (index % width) };
}
