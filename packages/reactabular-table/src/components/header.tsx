'use client';

import type { Column } from '@rowpipe/common';
import { forwardRef, type ReactElement, type RefAttributes } from 'react';
import { LabelSection, type LabelSectionProps } from './label-section';
import type { SectionHandle } from './use-section-ref';

export interface HeaderProps<Row> extends LabelSectionProps<Row> {
  /** Rows of columns to draw, in place of one row of the table's columns. */
  headerRows?: readonly (readonly Column<Row>[])[];
}

/**
 * The `thead`: each column's `header`, then any children as further rows.
 *
 * @example <Header />
 */
export const Header = /* @__PURE__ */ forwardRef<SectionHandle, HeaderProps<unknown>>(
  function Header({ headerRows, ...props }, ref) {
    return <LabelSection {...props} part="header" rows={headerRows} handle={ref} />;
  },
  // `forwardRef` drops the type parameter.
) as <Row>(props: HeaderProps<Row> & RefAttributes<SectionHandle>) => ReactElement;
