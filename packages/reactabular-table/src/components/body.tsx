'use client';

import { rowIndexOf, toArray, uniqueKeys, warn } from '@rowpipe/common';
import {
  forwardRef,
  useEffect,
  type HTMLAttributes,
  type ReactElement,
  type RefAttributes,
} from 'react';
import { resolveRowKey, type RowKey } from '../resolve-row-key';
import { BodyRow, type OnRow } from './body-row';
import { useTableContext } from './context';
import { UpdateGate, updateRuleOf } from './update-gate';
import { useSectionRef, type SectionHandle } from './use-section-ref';

export interface BodyProps<Row> extends Omit<HTMLAttributes<HTMLTableSectionElement>, 'children'> {
  rows: readonly Row[];
  /** What identifies a row. Without it, an open editor or the focus stays at a place, not on a row. */
  rowKey?: RowKey<NoInfer<Row>>;
  onRow?: OnRow<NoInfer<Row>>;
}

function useMissingKeyWarning(firstRow: unknown, rowKey: RowKey<unknown> | undefined): void {
  const isMissing =
    // Spelled out here, so that a production bundle drops the whole check.
    process.env.NODE_ENV !== 'production' &&
    firstRow != null &&
    !Array.isArray(firstRow) &&
    typeof rowKey !== 'function' &&
    (rowKey === undefined || !(rowKey in Object(firstRow)));

  useEffect(() => {
    if (isMissing)
      warn('Table.Body', 'Missing rowKey. It takes a field that each row has, or a function.');
  }, [isMissing]);
}

/**
 * The `tbody`: a row for each of `rows`.
 *
 * @example <Body rows={rows} rowKey="id" />
 */
export const Body = /* @__PURE__ */ forwardRef<SectionHandle, BodyProps<unknown>>(
  function Body(props, handle) {
    const { rows: list, rowKey, onRow, ...wrapperProps } = props;
    const rows = toArray('Table.Body', 'rows', list);
    const context = useTableContext('Table.Body');
    const { columns, renderers } = context;
    const Wrapper = renderers.body.wrapper;
    const ref = useSectionRef(handle);
    useMissingKeyWarning(rows[0], rowKey);

    function draw(): ReactElement {
      const toReactKey = uniqueKeys();
      return (
        <Wrapper {...wrapperProps} {...(ref && { ref })}>
          {rows.map((rowData, place) => {
            const rowIndex = rowIndexOf(rowData, place);
            const resolvedKey = resolveRowKey({ rowData, rowIndex, rowKey });
            return (
              <BodyRow
                key={toReactKey(resolvedKey, place)}
                columns={columns}
                renderers={renderers.body}
                rowData={rowData}
                rowIndex={rowIndex}
                rowKey={resolvedKey}
                onRow={onRow}
              />
            );
          })}
        </Wrapper>
      );
    }

    return <UpdateGate rule={updateRuleOf(Wrapper)} props={props} context={context} draw={draw} />;
  },
  // `forwardRef` drops the type parameter.
) as <Row>(props: BodyProps<Row> & RefAttributes<SectionHandle>) => ReactElement;
