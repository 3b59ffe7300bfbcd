'use client';

import { isObject, type Column } from '@rowpipe/common';
import { useMemo } from 'react';
import { resolveCells } from 'table-resolver';
import { useColumnKeys } from './use-column-keys';
import { haveSameItems, useEqual } from '../use-equal';

/** Resolves each row once, so that after an edit the others are the same objects and are not redrawn. */
function resolverOnce<Row>(columns: Column<Row>[]): (rows: readonly Row[]) => readonly Row[] {
  const resolve = resolveCells({ columns });
  const none: Row[] = [];
  if (resolve(none) === none) return (rows) => rows;

  const known = new WeakMap<object, Row>();
  return (rows) =>
    rows.map((row) => {
      if (!isObject(row)) return row;
      if (!known.has(row)) known.set(row, resolve([row])[0]!);
      return known.get(row)!;
    });
}

/** The rows with their nested and computed values. An inline array of the same rows changes nothing. */
export function useResolvedRows<Row>(
  given: readonly Row[],
  columns: readonly Column<Row>[],
): readonly Row[] {
  const rows = useEqual(given, haveSameItems);
  const resolved = useColumnKeys(columns, ({ cell }) => ({ cell: { resolve: cell?.resolve } }));
  const resolve = useMemo(() => resolverOnce(resolved), [resolved]);
  return useMemo(() => resolve(rows), [resolve, rows]);
}
