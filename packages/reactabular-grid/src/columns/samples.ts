import { resolveCells } from 'table-resolver';
import type { View } from '../controller';
import type { PreparedColumn } from './prepare-columns';

/** How many rows tell what kind of values a column holds. */
const SAMPLED_ROWS = 1000;

/** Nothing, empty text, `NaN`, an invalid date and an empty list say nothing of the other values. */
const isTelling = (value: unknown): boolean =>
  value != null && (value as string).length !== 0 && !Object.is(value.valueOf?.(), NaN);

const kindOf = (value: unknown): string => Object.prototype.toString.call(value);

/** The column with a `sample`, if its first values are all of one kind. An empty cell then takes that kind. */
export function withSample(column: PreparedColumn, { props, table }: View): PreparedColumn {
  const { property, sample } = column;
  if (sample !== undefined || property === undefined || typeof property === 'function')
    return column;
  const rows = (props.rows ?? table.foundRows).slice(0, SAMPLED_ROWS);
  const values = resolveCells({ columns: [{ property }] })(rows)
    .map((row) => row[property])
    .filter(isTelling);
  const kind = kindOf(values[0]);
  return values.every((value) => kindOf(value) === kind)
    ? { ...column, sample: values[0] }
    : column;
}
