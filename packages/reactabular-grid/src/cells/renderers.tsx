'use client';

import { memo, type ComponentType, type ReactElement, type TdHTMLAttributes } from 'react';
import type { Renderers } from 'reactabular-table';
import { GAP } from '../layout/column-window';
import { BodyCell } from './body-cell';
import { BodyRow } from './body-row';
import { HeaderCell } from './header-cell';

interface FooterCellProps extends TdHTMLAttributes<HTMLTableCellElement> {
  'data-column-index': number;
}

/** A click on a total must not give the focus, and so the keys and the clipboard, to the cursor's cell. */
const FooterCell = (props: FooterCellProps): ReactElement => (
  <td {...props} aria-colindex={props['data-column-index'] + 1} tabIndex={-1} />
);

/** Draws a plain cell in place of columns that are out of view. When those change, the other cells are not drawn again. */
const orGap = <Props extends object>(Cell: ComponentType<Props>): ComponentType<Props> =>
  memo(function CellOrGap(props: Props) {
    return GAP in props ? <td {...(props as object)} /> : <Cell {...props} />;
  });

export const RENDERERS: Renderers = {
  header: { cell: /* @__PURE__ */ orGap(HeaderCell) },
  body: { row: BodyRow, cell: /* @__PURE__ */ orGap(BodyCell) },
  footer: { cell: /* @__PURE__ */ orGap(FooterCell) },
};
