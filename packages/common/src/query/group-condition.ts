import type { Column } from '../types/columns';
import type { Operators } from '../types/where';
import { boundsOfPeriod, periodUnitOf } from './periods';

/** The condition on a property that finds the rows of a summary's group, given the group's value. */
export function groupCondition<Row>(value: unknown, column: Column<Row> | undefined): Operators {
  if (value === null) return { $in: [null, ''] };
  const period = column && periodUnitOf(column) && boundsOfPeriod(value);
  if (!period) return { $eq: value };
  return { $gte: period.start, ...(period.end !== undefined && { $lt: period.end }) };
}
