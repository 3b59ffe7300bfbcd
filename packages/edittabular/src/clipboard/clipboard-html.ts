// This reads markup with patterns, since `DOMParser` is missing on servers and in workers, and a
// page with Trusted Types forbids it.

/** A cell of a table on the clipboard. */
export interface HtmlCell {
  text: string;
  /** What a spreadsheet holds behind the text. A date or a time is a number of days. */
  number?: number;
  /** The spreadsheet's format for that number, such as `0.00` or `d-mmm`. */
  format?: string;
}

export interface HtmlTable {
  rows: HtmlCell[][];
  /** Whether there is text before or after the table. */
  hasOtherText: boolean;
}

const TOKEN =
  /<!--[^]*?(?:-->|$)|<(\/?)([a-z][^\s/<>]*)((?:"[^"]*"|'[^']*'|[^"'<>])*)>|<[!?][^<>]*>/gi;
const ATTRIBUTE = /([^\s=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;
/** LibreOffice puts a cell's note in `comment`. */
const UNSEEN = /^(script|style|title|template|comment|caption|xml)$/;
const BLOCK = /^(p|div|li|h[1-6]|tr)$/;
const ENTITIES = new Map(
  Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0' }),
);
/** The most that HTML allows. */
const MAX_COLUMN_SPAN = 1000;

function decode(html: string): string {
  return html.replace(/&(?:#(x[\da-f]+|\d+)|(\w+));/gi, (entity, code?: string, name?: string) => {
    if (name) return ENTITIES.get(name) ?? entity;
    const point = Number(`0${code}`);
    return point <= 0x10ffff ? String.fromCodePoint(point) : entity;
  });
}

function attributesOf(source: string): Map<string, string> {
  const pairs = [...source.matchAll(ATTRIBUTE)].map(([, name, ...values]): [string, string] => [
    name!.toLowerCase(),
    decode(values.join('')),
  ]);
  return new Map(pairs);
}

const excelFormatIn = (style: string): string | undefined =>
  /mso-number-format:\s*("(?:\\.|[^"\\])*"|[^;}]*)/.exec(style)?.[1]?.replace(/^"|"$/g, '');

/** Excel writes the formats of cells in a style sheet, by class. */
function excelFormats(html: string): Map<string, string | undefined> {
  const rules = [...html.matchAll(/\.(xl\d+)\s*\{([^{}]*)\}/g)];
  return new Map(rules.map(([, name, style]) => [name!, excelFormatIn(style!)]));
}

/** Each spreadsheet has its own attributes for the number behind a cell's text. */
function numberOf(
  attributes: Map<string, string>,
  formats: Map<string, string | undefined>,
): Omit<HtmlCell, 'text'> {
  const read = (name: string): string => attributes.get(name) ?? '';
  const digits =
    read('sdval') ||
    read('x:num') ||
    /^\{"1":3,"3":([^,}]+)/.exec(read('data-sheets-value'))?.[1] ||
    'none';
  // LibreOffice writes the decimal mark of its own language.
  const number = Number(digits.replace(',', '.'));
  if (!Number.isFinite(number)) return {};

  const format =
    /^\d+;\d+;(.*)/.exec(read('sdnum'))?.[1] ??
    /"2":"((?:\\.|[^"\\])*)"/.exec(read('data-sheets-numberformat'))?.[1] ??
    excelFormatIn(read('style')) ??
    formats.get(read('class'));
  return { number, format };
}

interface OpenCell {
  attributes: Map<string, string>;
  text: string;
}

/** The cells of each row of the outermost tables, as they are written. */
function readRows(html: string): { rows: OpenCell[][]; hasOtherText: boolean } {
  const rows: OpenCell[][] = [];
  let cell: OpenCell | undefined;
  let unseenTag: string | undefined;
  let depth = 0;
  let hasOtherText = false;
  let end = 0;

  function addText(source: string): void {
    if (unseenTag) return;
    if (!cell) hasOtherText ||= source.trim() !== '';
    else if (/white-space:\s*pre/.test(cell.attributes.get('style') ?? ''))
      cell.text += decode(source);
    else cell.text += decode(source.replace(/[ \t\r\n]+/g, ' '));
  }

  for (const token of html.matchAll(TOKEN)) {
    addText(html.slice(end, token.index));
    end = token.index + token[0].length;
    const isClosing = token[1] === '/';
    const tag = token[2]?.toLowerCase() ?? '';

    if (unseenTag) {
      if (isClosing && tag === unseenTag) unseenTag = undefined;
    } else if (UNSEEN.test(tag) && !isClosing) unseenTag = tag;
    else if (tag === 'table') {
      depth += isClosing ? -1 : 1;
      if (depth < 1) cell = undefined;
    } else if (depth <= 1 && /^t[rdh]$/.test(tag)) {
      cell = undefined;
      if (isClosing) continue;
      if (tag === 'tr' || rows.length === 0) rows.push([]);
      if (tag === 'tr') continue;
      cell = { attributes: attributesOf(token[3]!), text: '' };
      rows.at(-1)!.push(cell);
    } else if (cell && (tag === 'br' || (BLOCK.test(tag) && /[^\n ] *$/.test(cell.text))))
      cell.text += '\n';
  }
  addText(html.slice(end));
  return { rows, hasOtherText };
}

function textOf({ attributes, text }: OpenCell): string {
  if (/white-space:\s*pre/.test(attributes.get('style') ?? '')) return text;
  const lines = text.split('\n').map((line) => line.trim());
  return lines.join('\n').trim().replaceAll('\u00a0', ' ');
}

/** The table in HTML from a clipboard. A merged cell becomes one cell with its text, and blank ones. */
export function parseHtmlTable(html: string, assertSize: (cells: number) => void): HtmlTable {
  const { rows: written, hasOtherText } = readRows(html);
  const formats = excelFormats(html);
  const rows: HtmlCell[][] = written.map(() => []);
  let size = 0;

  written.forEach((cells, top) => {
    let left = 0;
    for (const cell of cells) {
      const span = (name: string): number =>
        Math.max(1, Number.parseInt(cell.attributes.get(name) ?? '', 10) || 1);
      const width = Math.min(span('colspan'), MAX_COLUMN_SPAN);
      const covered = rows.slice(top, top + span('rowspan'));
      size += width * covered.length;
      assertSize(size);

      while (rows[top]![left]) left++;
      for (const row of covered)
        for (let column = left; column < left + width; column++) row[column] = { text: '' };
      rows[top]![left] = { text: textOf(cell), ...numberOf(cell.attributes, formats) };
    }
  });
  return {
    rows: rows
      .filter((row) => row.length > 0)
      .map((row) => Array.from(row, (cell) => cell ?? { text: '' })),
    hasOtherText,
  };
}
