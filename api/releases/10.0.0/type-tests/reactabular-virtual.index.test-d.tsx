import { expectTypeOf } from 'expect-type';
import { createRef } from 'react';
import * as Virtual from 'reactabular-virtual';

declare const rows: { id: number }[];
const ref = createRef<Virtual.BodyHandle>();
ref.current?.scrollToRow(5, { align: 'center' });

export const body = (
  <Virtual.Body
    ref={ref}
    rows={rows}
    rowKey="id"
    rowHeight={32}
    onRow={({ id }) => void expectTypeOf(id).toBeNumber()}
  />
);
// @ts-expect-error A misspelled key.
export const misspelled = <Virtual.Body rows={rows} rowKey="di" />;
