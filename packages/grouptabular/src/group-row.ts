import { setField, valueKey, type Fields, type GroupInfo, type TreeOptions } from '@rowpipe/common';
import type { Level } from './levels';

/** Made of the values alone, so that a group stays open through a search, a sort or a reload. */
export const groupIdOf = (
  level: Level,
  value: unknown,
  depth: number,
  parentId: string | undefined,
): string => `${parentId ?? 'group'}/${level.property ?? depth}=${valueKey(level.nameOf(value))}`;

interface Group {
  id: string;
  parentId: string | undefined;
  showingChildren: boolean;
  info: GroupInfo;
  aggregates: Fields;
}

export function toGroupRow(
  { id, parentId, showingChildren, info, aggregates }: Group,
  { idField, parentField }: Required<TreeOptions>,
): Fields {
  const row: Fields = {
    ...(info.property !== undefined && { [info.property]: info.value }),
    ...aggregates,
    [idField]: id,
    showingChildren,
    _group: info,
  };
  if (parentId === undefined) delete row[parentField];
  else setField(row, parentField, parentId);
  return row;
}
