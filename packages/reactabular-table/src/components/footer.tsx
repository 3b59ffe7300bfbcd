'use client';

import type { Column } from '@rowpipe/common';
import { forwardRef, type ReactElement, type RefAttributes } from 'react';
import { LabelSection, type LabelSectionProps } from './label-section';
import type { SectionHandle } from './use-section-ref';

export interface FooterProps<Row> extends LabelSectionProps<Row> {
  /** Rows of columns to draw, in place of one row of the table's columns. */
  footerRows?: readonly (readonly Column<Row>[])[];
  /** Values by property, such as grouptabular's `totals`. A column with none shows its label. */
  row?: object;
}

/**
 * The `tfoot`: each column's `footer`, then any children as further rows.
 *
 * @example <Footer />
 */
export const Footer = /* @__PURE__ */ forwardRef<SectionHandle, FooterProps<unknown>>(
  function Footer({ footerRows, row, ...props }, ref) {
    return <LabelSection {...props} part="footer" rows={footerRows} values={row} handle={ref} />;
  },
  // `forwardRef` drops the type parameter.
) as <Row>(props: FooterProps<Row> & RefAttributes<SectionHandle>) => ReactElement;
