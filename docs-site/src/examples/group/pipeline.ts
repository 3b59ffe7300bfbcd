import {
  group,
  isGroupRow,
  totals,
  type AggregateName,
  type Grouped,
  type GroupInfo,
} from 'grouptabular';
import { ADT } from 'reactabular-adt';
import type { City } from '../../data/cities';

export interface View {
  by: (keyof City)[];
  aggregate: AggregateName;
}

// #region
export function summarise(
  view: View,
  expanded: Set<unknown>,
  cities: City[],
) {
  const aggregates = { population: view.aggregate };
  return {
    rows: group<City>({
      by: view.by,
      aggregates,
      expanded,
    })(cities),
    footer: totals({ aggregates })(cities),
  };
}

// The cell that draws a Line does not
// compile unless it handles both kinds.
const Line = ADT.define(
  {} as { Group: GroupInfo; City: City },
);

export const toLine = (row: Grouped<City>) =>
  isGroupRow(row)
    ? Line.Group(row._group)
    : Line.City(row);
// #endregion
