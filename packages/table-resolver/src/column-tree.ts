import { getField, isList } from '@rowpipe/common';

export interface NestedColumnsOptions<Column> {
  columns: readonly Column[];
  /** @default 'children' */
  childrenField?: string;
}

export function childrenOf<Column>(column: Column, childrenField: string): readonly Column[] {
  const children = getField(column, childrenField);
  if (Array.isArray(children)) return children;
  return isList(children) ? (Array.from(children) as Column[]) : [];
}

/** The columns at each depth, top first. There is always a top level, even an empty one. */
export function levelsOf<Column>(
  columns: readonly Column[],
  childrenField: string,
): (readonly Column[])[] {
  const levels = [columns];
  for (const level of levels) {
    const below = level.flatMap((column) => childrenOf(column, childrenField));
    if (below.length > 0) levels.push(below);
  }
  return levels;
}
