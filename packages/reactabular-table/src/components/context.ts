'use client';

import type { Column } from '@rowpipe/common';
import { createContext, useContext } from 'react';
import type { AllRenderers } from './renderers';

export interface TableContextValue<Row = unknown> {
  columns: readonly Column<Row>[];
  renderers: AllRenderers;
}

export const TableContext = /* @__PURE__ */ createContext<object | undefined>(undefined);

/**
 * The columns and renderers of the `Provider` around, for a section of your own.
 *
 * @example const { columns, renderers } = useTableContext('MyBody');
 */
export function useTableContext<Row>(caller = 'useTableContext'): TableContextValue<Row> {
  const context = useContext(TableContext);
  if (!context) throw new Error(`${caller}: It has to be inside a Table.Provider.`);
  // A context cannot be generic. The columns are for the rows that the user draws with them.
  return context as TableContextValue<Row>;
}
