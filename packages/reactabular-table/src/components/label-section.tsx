'use client';

import type { Column } from '@rowpipe/common';
import type { ForwardedRef, HTMLAttributes, ReactElement } from 'react';
import { drawLabelCells } from '../cells/draw-cells';
import { useTableContext } from './context';
import { useSectionRef, type SectionHandle } from './use-section-ref';

export interface LabelSectionProps<Row> extends HTMLAttributes<HTMLTableSectionElement> {
  /** Gives props for each row that is drawn from columns. */
  onRow?(columns: readonly Column<Row>[], extra: { rowIndex: number }): object | null | undefined;
}

interface OwnProps<Row> {
  part: 'header' | 'footer';
  rows: readonly (readonly Column<Row>[])[] | undefined;
  values?: object;
  handle: ForwardedRef<SectionHandle>;
}

/** A header or a footer: rows of labels, then the children. */
export function LabelSection<Row>({
  part,
  rows,
  values,
  handle,
  onRow,
  children,
  ...props
}: LabelSectionProps<Row> & OwnProps<Row>): ReactElement {
  const { columns, renderers } = useTableContext<Row>(
    part === 'header' ? 'Table.Header' : 'Table.Footer',
  );
  const { wrapper: Wrapper, row: RowElement, cell } = renderers[part];
  const ref = useSectionRef(handle);

  return (
    <Wrapper {...props} {...(ref && { ref })}>
      {(rows || [columns]).map((row, rowIndex) => (
        <RowElement key={rowIndex} {...onRow?.(row, { rowIndex })}>
          {drawLabelCells(cell, row, part, values)}
        </RowElement>
      ))}
      {children}
    </Wrapper>
  );
}
