import { getField, isDate, isUtcMidnight, withField, type Column } from '@rowpipe/common';

const MINUTE = 60_000;

/** ISO text with the offset of this process's zone, if that zone has another day than UTC at that moment. */
function toLocalText(date: Date): string | undefined {
  if (Number.isNaN(date.getTime()) || isUtcMidnight(date.getTime())) return undefined;
  if (date.getDate() === date.getUTCDate()) return undefined;
  const minutes = -Math.round(date.getTimezoneOffset());
  const clock = new Date(date.getTime() + minutes * MINUTE).toISOString().slice(0, -1);
  const offset = new Date(Math.abs(minutes) * MINUTE).toISOString().slice(11, 16);
  return `${clock}${minutes < 0 ? '-' : '+'}${offset}`;
}

/**
 * A `date` column shows the day that is written in a text. JSON would write a `Date`'s day in UTC, and the
 * source has filtered and grouped it by its day here.
 */
export function keepLocalDays<Row>(columns: readonly Column<Row>[]): (rows: unknown) => unknown {
  const properties = columns.flatMap(({ type, property }) =>
    type === 'date' && typeof property === 'string' ? [property] : [],
  );
  function rewrite(given: unknown): unknown {
    let row = given;
    for (const property of properties) {
      const cell = getField(row, property);
      const text = isDate(cell) && toLocalText(cell);
      if (text) row = withField(row as object, property, text);
    }
    return row;
  }
  return (rows) => (Array.isArray(rows) ? rows.map(rewrite) : rows);
}
