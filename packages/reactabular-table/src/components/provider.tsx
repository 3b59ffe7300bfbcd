'use client';

import { assertArray, type Column } from '@rowpipe/common';
import { useMemo, type ReactElement, type TableHTMLAttributes } from 'react';
import { TableContext } from './context';
import { completeRenderers, type Renderers } from './renderers';

export interface ProviderProps<Row> extends TableHTMLAttributes<HTMLTableElement> {
  columns: readonly Column<Row>[];
  renderers?: Renderers;
  /** The older name of `renderers`. It wins when both are given. */
  components?: Renderers;
}

/**
 * The `table` element. It hands its columns to every `Header`, `Body` and `Footer` inside it.
 *
 * @example <Provider columns={columns}><Header /><Body rows={rows} rowKey="id" /></Provider>
 */
export function Provider<Row>({
  columns,
  renderers,
  components,
  ...props
}: ProviderProps<Row>): ReactElement {
  assertArray('Table.Provider', 'columns', columns);
  const given = components ?? renderers;
  const context = useMemo(
    () => ({ columns, renderers: completeRenderers(given) }),
    [columns, given],
  );

  return (
    <TableContext.Provider value={context}>
      <context.renderers.table {...props} />
    </TableContext.Provider>
  );
}
