import type { View } from '../controller';
import type { PreparedColumn } from './prepare-columns';

export const isGroupable = ({ model, groupable }: PreparedColumn, { props }: View): boolean =>
  model?.key !== undefined && Boolean(groupable ?? props.groupable);

export function ungroup({ table }: View, property: string): void {
  table.setGroupBy(table.state.groupBy.filter((other) => other !== property));
}
