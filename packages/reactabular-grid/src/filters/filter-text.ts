import { formatValue, parseValue, type Column } from 'edittabular';
import type { Row } from '../row';

/** What a column's filter asks: a search of its text, or a condition. Text that is neither is invalid. */
export interface Asked {
  search?: string;
  condition?: Row;
  isInvalid?: boolean;
}

const OPERATORS: Record<string, string> = {
  '>=': '$gte',
  '<=': '$lte',
  '<>': '$ne',
  '>': '$gt',
  '<': '$lt',
  '=': '$eq',
};
export const BLANK = { $in: [null, ''] };
const COMPARED = ['number', 'date', 'datetime', 'time'];

const addDays = (day: unknown, days: number): string =>
  new Date(Date.parse(String(day)) + days * 86_400_000).toISOString().slice(0, 10);

const isDays = ({ type }: Column<Row>): boolean => type === 'date' || type === 'datetime';

/** A day lasts until the next begins, whatever time of it a cell holds. */
function overDays({ $eq, $gte = $eq, $lte = $eq, $gt, $lt }: Row): Row {
  const from = $gt ? addDays($gt, 1) : $gte;
  const before = $lte ? addDays($lte, 1) : $lt;
  return { ...(from ? { $gte: from } : {}), ...(before ? { $lt: before } : {}) };
}

/** Reads `oak`, `=Oak`, `>5`, `<>0`, `5..9`, and `=` alone for blanks. */
export function readFilter(typed: string, column: Column<Row>, locale: string | undefined): Asked {
  const text = typed.trim();
  if (text === '') return {};
  if (text === '=') return { condition: BLANK };
  const isCompared = COMPARED.includes(column.type ?? '');
  const [, symbol, rest = text] = /^(>=|<=|<>|>|<|=)\s*(.*)$/s.exec(text) ?? [];
  const ends = symbol ? [] : text.split('..');
  const operands = Object.entries(
    ends.length === 2 ? { $gte: ends[0]!, $lte: ends[1]! } : { [OPERATORS[symbol ?? '=']!]: rest },
  ).filter(([, operand]) => operand.trim() !== '');
  // In a column of text, two dots are just text.
  if (!isCompared && !symbol && (ends.length !== 2 || column.type)) return { search: typed };
  if (operands.length === 0) return {};

  const parse = parseValue({
    column: {
      ...column,
      mask: undefined,
      freeText: true,
      type: isDays(column) ? 'date' : (column.type ?? 'number'),
    },
    locale,
  });
  const parsed = operands.map(([, operand]) => parse(operand));
  const values = parsed.flatMap((result) => (result.$type === 'Valid' ? [result.value] : []));
  if (values.length < parsed.length && column.type) return { isInvalid: true };
  // A column with no type may hold numbers or text.
  if (!column.type && symbol === '=') return { condition: { $in: [rest, ...values] } };
  if (values.length < parsed.length)
    return symbol ? { condition: Object.fromEntries(operands) } : { search: typed };

  const condition = Object.fromEntries(
    operands.map(([operator], place) => [operator, values[place]]),
  );
  if (!isDays(column)) return { condition };
  return {
    condition: symbol === '<>' ? { $not: overDays({ $eq: values[0] }) } : overDays(condition),
  };
}

/** The text that asks this, for a filter that the state has set. A condition of another form gives an ellipsis. */
export function writeFilter(
  { search = '', condition }: Asked,
  column: Column<Row>,
  locale: string | undefined,
): string {
  if (!condition) return search;
  const spell = formatValue({
    column: { ...column, type: isDays(column) ? 'date' : column.type },
    locale,
    editing: true,
  });
  const lastDay =
    isDays(column) &&
    !Number.isNaN(Date.parse(String(condition.$lt))) &&
    addDays(condition.$lt, -1);
  const operands: Row = lastDay ? { ...condition, $lt: undefined, $lte: lastDay } : condition;
  const { $in, $gte, $lte } = operands;
  const names = Object.keys(operands).filter((name) => operands[name] !== undefined);

  if (names.length === 2 && $gte !== undefined && $lte !== undefined)
    return $gte === $lte ? spell($gte) : `${spell($gte)}..${spell($lte)}`;
  if (names.length !== 1) return '…';
  // `=5` is both the text and the number, and `=` all blanks.
  if (Array.isArray($in))
    return new Set($in.map((value) => spell(value))).size === 1 ? `=${spell($in[0])}` : '…';
  const symbol = Object.keys(OPERATORS).find((one) => OPERATORS[one] === names[0]);
  return symbol ? symbol + spell(operands[names[0]!]) : '…';
}
