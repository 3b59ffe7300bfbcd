import { type ReadCsvOptions } from './options';
import { isFilled, type Line } from './split';
import { csvError, type Warn } from './warnings';

/** A wide header over many short rows would otherwise make far more fields than the file has bytes. */
const MAX_CELLS = 40_000_000;

const filledWidth = ({ cells }: Line): number => cells.findLastIndex(isFilled) + 1;

/** The rows to keep, and the number of columns. Empty cells at the end of every row are no column. */
export function shapeRows(
  header: Line | undefined,
  body: Line[],
  ragged: ReadCsvOptions['ragged'],
  warn: Warn,
): { lines: Line[]; width: number } {
  const model = header ?? body[0];
  const [least, most] = model ? [filledWidth(model), model.cells.length] : [0, 0];

  const lines = body.filter((line) => {
    const isLong = line.cells.length > most && filledWidth(line) > most;
    if (!isLong && line.cells.length >= least) return true;
    const cause = `This row has ${line.cells.length} ${line.cells.length === 1 ? 'cell' : 'cells'}, and the ${header ? 'header' : 'first'} has ${most}.`;
    if (ragged === 'error') throw csvError('ragged', line.number, cause);
    if (ragged === undefined)
      warn(
        'ragged',
        line.number,
        `${cause} ${isLong ? 'The rest went into new columns' : 'The rest were left empty'}. Set ragged to keep, skip or refuse such rows.`,
      );
    return ragged !== 'skip';
  });

  const width = lines.reduce(
    (widest, line) => (line.cells.length > widest ? Math.max(widest, filledWidth(line)) : widest),
    least,
  );
  if (width * lines.length > MAX_CELLS)
    throw new RangeError(
      `readCsv: The table has ${width * lines.length} cells, and the limit is ${MAX_CELLS}.`,
    );
  return { lines, width };
}
