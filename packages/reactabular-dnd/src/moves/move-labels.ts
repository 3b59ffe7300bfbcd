import { assertArray } from '@rowpipe/common';
import { move } from './move';

export interface LabelMove {
  sourceLabel: unknown;
  targetLabel: unknown;
}

interface Labelled {
  header?: { label?: unknown };
}

const indexOfLabel = (columns: readonly Labelled[], label: unknown): number =>
  columns.findIndex(({ header }) => header !== undefined && header.label === label);

/**
 * Moves the column with one header label to that with another. `source` and `target` are the
 * columns that now stand at those two places. It gives `null` if a label is missing.
 *
 * @example moveLabels([a, b], { sourceLabel: 'A', targetLabel: 'B' }) // { source: b, target: a, columns: [b, a] }
 */
export function moveLabels<Column extends Labelled>(
  columns: readonly Column[],
  { sourceLabel, targetLabel }: LabelMove,
): { source: Column; target: Column; columns: Column[] } | null {
  assertArray('moveLabels', 'columns', columns);
  const from = indexOfLabel(columns, sourceLabel);
  const to = indexOfLabel(columns, targetLabel);
  if (from < 0 || to < 0) return null;
  const moved = move(columns, from, to);
  return { source: moved[from]!, target: moved[to]!, columns: moved };
}

/**
 * The same among the children of one column. `target` is that column's index, and `columns` its
 * new children. It gives `null` unless one column has both labels under it.
 *
 * @example moveChildrenLabels([{ children: [a, b] }], { sourceLabel: 'A', targetLabel: 'B' }) // { target: 0, columns: [b, a] }
 */
export function moveChildrenLabels<Child extends Labelled>(
  columns: readonly (Labelled & { children?: readonly Child[] })[],
  labels: LabelMove,
): { target: number; columns: Child[] } | null {
  for (const [target, { children = [] }] of (columns ?? []).entries()) {
    const moved = moveLabels(children, labels);
    if (moved) return { target, columns: moved.columns };
  }
  return null;
}
