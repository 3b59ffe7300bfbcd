'use client';

import { toArray, type Column } from '@rowpipe/common';
import { useMemo, type ReactElement, type TableHTMLAttributes } from 'react';
import { TableContext } from './context';
import { completeRenderers, type Renderers } from './renderers';
import { InlineFunctionsContext, useStableRenderers } from './use-stable-renderers';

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
  // Columns may be missing while they load.
  const columnList = useMemo(() => toArray('Table.Provider', 'columns', columns || []), [columns]);
  const { mounted, inlineFunctions } = useStableRenderers(completeRenderers(renderers, components));
  const context = useMemo(
    () => ({ columns: columnList, renderers: mounted }),
    [columnList, mounted],
  );

  return (
    <InlineFunctionsContext.Provider value={inlineFunctions}>
      <TableContext.Provider value={context}>
        <mounted.table {...props} />
      </TableContext.Provider>
    </InlineFunctionsContext.Provider>
  );
}
