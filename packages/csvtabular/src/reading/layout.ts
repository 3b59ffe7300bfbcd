import { type ReadCsvOptions } from './options';
import { isFilled, split, withoutPadding, type Line } from './split';
import { csvError, excerpt, type Warn } from './warnings';

/** In the order of how seldom they are part of a cell. */
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE = 200;
const MAX_TITLE_LINES = 12;

const isData = (cell: string): boolean => /^\s*[-+(]?\d[\d\s.,:/'-]*\)?\s*$/.test(cell);

/** The number of cells that most rows have. */
function usualWidth(lines: Line[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of lines) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** Which line is the header. A title above it has far fewer cells than the table. */
function findHeader(all: Line[]): number {
  const lines = all.slice(0, SAMPLE);
  const width = usualWidth(lines.slice(lines.length >> 1));
  // Above an empty line, a few cells less are enough.
  const gap = lines.findIndex(({ cells }) => cells.length >= width);
  const hasGap = gap > 0 && lines[gap]!.number > lines[gap - 1]!.number + 1;
  const isSparse = ({ cells }: Line): boolean =>
    (hasGap ? cells.length < width : cells.length * 2 <= width) ||
    (isFilled(cells[0]!) && cells.filter(isFilled).length <= Math.max(1, width / 3));
  const index = lines.findIndex((line) => !isSparse(line));
  const full = lines.slice(index).filter(({ cells }) => cells.length >= width);
  if (width < 2 || index <= 0 || index > MAX_TITLE_LINES || full.length < 2) return 0;

  const title = lines[index - 1]!;
  const { cells, number } = lines[index]!;
  // A header with empty names looks like a padded title, but data follows it at once.
  const isApart = title.cells.length < width || number > title.number + 1;
  const names = cells.filter(isFilled);
  return (isApart ? !names.every(isData) : !names.some(isData)) ? index : 0;
}

function score(text: string, delimiter: string, { quotes = true, header }: ReadCsvOptions): number {
  const lines = split(withoutPadding(text, delimiter), { delimiter, quotes, sample: SAMPLE });
  const start =
    header === undefined
      ? findHeader(lines)
      : lines.findIndex(({ number }) => number >= Number(header));
  const table = lines.slice(Math.max(0, start));
  const width = table[0]?.cells.length ?? 0;
  if (width < 2) return 0;
  // Some programs end each row but the header with a delimiter.
  const fits = ({ cells }: Line): boolean =>
    cells.length >= width && !cells.slice(width).some(isFilled);
  const isSplit = ({ cells }: Line): boolean => cells.length > 1;
  // A reading that needs no title is the likelier one, above all if the title is a header in another.
  const title = lines[start - 1]?.cells.join(delimiter) ?? '';
  const isHeaderElsewhere = DELIMITERS.some(
    (other) => other !== delimiter && title.split(other).length >= width,
  );
  const doubt = start / 1000 + (header === undefined && isHeaderElsewhere ? 0.75 : 0);
  return (table.filter(fits).length + table.filter(isSplit).length) / table.length - doubt;
}

/** The delimiter that gives the most rows as many cells as the header. */
export function findDelimiter(
  text: string,
  options: ReadCsvOptions,
  warn: Warn,
): string | undefined {
  const start = text.slice(0, 1 << 20);
  const scores = DELIMITERS.map((delimiter) =>
    start.includes(delimiter) ? score(start, delimiter, options) : 0,
  );
  const best = Math.max(...scores);
  const [first, second] = best > 0 ? DELIMITERS.filter((_, place) => scores[place] === best) : [];
  if (second)
    warn(
      'delimiter',
      1,
      `Cells could end at ${JSON.stringify(first)} or at ${JSON.stringify(second)}. The first was used. If that is wrong, set delimiter.`,
    );
  const rows = start.trim().split('\n', SAMPLE);
  const [names = '', ...rest] = rows;
  const isPair = (row: string): boolean => /^-?\d+,\d+$/.test(row);
  if (
    first === ',' &&
    rest.length > 0 &&
    rest.every(isPair) &&
    (isPair(names) || names.includes(', ')) &&
    options.decimal !== '.'
  )
    warn(
      'delimiter',
      1,
      'This was read as two columns of whole numbers, but could be one with decimal commas. If so, set delimiter to ";".',
    );
  return first;
}

/** The header's cells, if there is one, and the rows under it. */
export function splitHeader(
  lines: Line[],
  header: ReadCsvOptions['header'],
  warn: Warn,
): [Line | undefined, Line[]] {
  if (header === false) return [undefined, lines];
  const index =
    header === undefined ? findHeader(lines) : lines.findIndex(({ number }) => number >= header);
  const names = lines[index];
  if (!names && lines.length > 0)
    throw csvError('header', header!, 'The file ends before this line, so the header is not here.');
  if (!names) return [undefined, []];

  if (header === undefined && index > 0) {
    const title = excerpt(lines[0]!.cells.filter(isFilled).join(' '));
    warn(
      'header',
      lines[0]!.number,
      `${title} was taken for a title, and all before the header on line ${names.number} was left out. If that is wrong, set header.`,
    );
  }
  const body = lines.slice(index + 1);
  const isYear = (cell: string): boolean => /^(19|20)\d\d$/.test(cell.trim());
  const data = names.cells.find(
    (cell, place) => isData(cell) && (isYear(cell) ? isYear : isData)(body[0]?.cells[place] ?? ''),
  );
  if (header === undefined && data !== undefined)
    warn(
      'header',
      names.number,
      `${excerpt(data)} was taken for a column's name, but looks like data. If the file has no header, set header to false.`,
    );
  return [names, body];
}
