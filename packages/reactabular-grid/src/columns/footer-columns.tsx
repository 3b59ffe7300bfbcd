import type { ReactNode } from 'react';
import type { Column } from 'reactabular-table';
import type { View } from '../controller';
import type { Row } from '../row';
import type { PreparedColumn } from './prepare-columns';

type FooterView = Pick<View, 'columns' | 'firstColumn' | 'labels'>;

/** One "Total" at the start of the row is enough for sums. A function of the owner's has no name. */
function isRowOfSums({ columns, firstColumn }: FooterView): boolean {
  const first = columns[firstColumn];
  const hasRoom = first !== undefined && !first.aggregate;
  return (
    hasRoom &&
    columns.every(({ aggregate }) => typeof aggregate !== 'string' || aggregate === 'sum')
  );
}

const named =
  (name: string) =>
  (total: unknown): ReactNode => (
    <>
      <small className="grid-aggregate">{name}</small> {total as ReactNode}
    </>
  );

/** The drawn columns as the footer has them, where each aggregate is named. */
export function footerColumns(
  drawn: readonly Column<Row>[],
  view: FooterView,
  isPending: boolean,
): Column<Row>[] {
  const { labels, firstColumn } = view;
  const hasTotalLabel = isRowOfSums(view);

  return (drawn as PreparedColumn[]).map((column) => {
    const { aggregate, ownAggregate, ownFooter, footer } = column;
    if (hasTotalLabel && column._index === firstColumn && !ownFooter)
      return { ...column, footer: { label: labels.total } };
    if (!aggregate) return column;
    if (isPending) return { ...column, footer: { label: '…' } };
    // The owner's formatter may say what its own aggregate is.
    const isOwners =
      aggregate === ownAggregate && Boolean(ownFooter?.formatters ?? ownFooter?.format);
    if (hasTotalLabel || isOwners || typeof aggregate !== 'string') return column;
    const formatters = [...(footer?.formatters ?? []), named(labels[aggregate])];
    return { ...column, footer: { ...footer, formatters } };
  });
}
