import { assertArray, escapeRegExp, optionError, variantPattern } from '@rowpipe/common';
import { accessOf, type CellAccess, type CellOptions } from './access';
import { CellWriter, type Edits } from './cell-writer';
import { assertRange, clipped, type CellRange } from './range';

export interface FindOptions<Row> extends CellOptions<Row> {
  /** Looked for in each cell's text as it is shown and as it is edited. `replace` changes only the latter. Empty text finds nothing. */
  text: string;
  /** `text` is a regular expression. @default false */
  regex?: boolean;
  /** @default false */
  matchCase?: boolean;
  /** @default false */
  wholeCell?: boolean;
  /** @default every cell */
  range?: CellRange;
}

export interface ReplaceOptions<Row> extends FindOptions<Row> {
  /** With `regex`, `$1` and its kin stand for what was matched. */
  replacement: string;
}

const EVERYWHERE = {
  top: 0,
  left: 0,
  bottom: Number.MAX_SAFE_INTEGER,
  right: Number.MAX_SAFE_INTEGER,
};

function compile<Row>(caller: string, options: FindOptions<Row>): RegExp {
  const { text, regex, matchCase, wholeCell, range = EVERYWHERE } = options ?? {};
  if (typeof text !== 'string') throw optionError(caller, 'text', 'text', text);
  assertRange(caller, 'range', range);
  const flags = matchCase ? 'g' : 'gi';
  try {
    const { source } = new RegExp(
      text === '' ? '(?!)' : regex ? text : matchCase ? escapeRegExp(text) : variantPattern(text),
    );
    // `\p{L}` needs the Unicode flag, which refuses escapes such as `\-` that people often write.
    return new RegExp(
      wholeCell ? `^(?:${source})$` : source,
      /\\[pPu]\{/.test(source) ? `${flags}u` : flags,
    );
  } catch (cause) {
    throw new SyntaxError((cause as Error).message, { cause });
  }
}

/**
 * The places of the cells that hold a text, row by row.
 *
 * @example find({ columns, text: 'oak' })(rows) // [{ rowIndex: 3, columnIndex: 0 }]
 */
export function find<Row>(
  options: FindOptions<Row>,
): (rows: readonly Row[]) => { rowIndex: number; columnIndex: number }[] {
  const pattern = compile('find', options);
  const access = accessOf('find', options);
  const holds = ({ textOf, shownOf }: CellAccess<Row>, row: Row): boolean =>
    textOf(row).search(pattern) >= 0 || shownOf(row).search(pattern) >= 0;

  return (rows) => {
    assertArray('find', 'rows', rows);
    const { top, left, bottom, right } = clipped(options.range ?? EVERYWHERE, rows, access);
    const found = [];
    for (let rowIndex = top; rowIndex <= bottom; rowIndex++)
      for (let columnIndex = left; columnIndex <= right; columnIndex++)
        if (holds(access[columnIndex]!, rows[rowIndex]!)) found.push({ rowIndex, columnIndex });
    return found;
  };
}

/**
 * The changes that replace every match, and the cells whose new text is refused.
 *
 * @example replace({ columns, text: 'St.', replacement: 'Saint' })(rows)
 */
export function replace<Row>(options: ReplaceOptions<Row>): (rows: readonly Row[]) => Edits<Row> {
  const pattern = compile('replace', options);
  const { replacement, regex } = options;
  if (typeof replacement !== 'string')
    throw optionError('replace', 'replacement', 'text', replacement);
  const template = regex ? replacement : replacement.replaceAll('$', '$$$$');

  return (rows) => {
    assertArray('replace', 'rows', rows);
    const writer = new CellWriter('replace', options);
    const range = clipped(options.range ?? EVERYWHERE, rows, options.columns);
    return writer.writeRange(rows, range, (rowIndex, columnIndex) => {
      const text = writer.access[columnIndex]!.textOf(rows[rowIndex]!);
      return text.search(pattern) < 0 ? undefined : { text: text.replace(pattern, template) };
    });
  };
}
