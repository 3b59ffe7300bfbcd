/** @jest-environment node */
import { renderToString } from 'react-dom/server';
import * as Table from 'reactabular-table';
import * as Virtual from 'reactabular-virtual';

const draw = (props) =>
  renderToString(
    <Table.Provider columns={[{ property: 'id' }]}>
      <Virtual.Body rowKey="id" {...props} />
    </Table.Provider>,
  );

test('a server draws the first rows, and a gap for the rest', () => {
  const rows = Array.from({ length: 1000 }, (_, id) => ({ id }));
  const html = draw({ rows, rowHeight: 30, initialRows: 2, overscan: 1 });
  expect(html.match(/<td>\d+/g)).toEqual(['<td>0', '<td>1', '<td>2']);
  expect(html).toContain(`height:${997 * 30}px`);
});

test('mistakes are named', () => {
  expect(() => draw({})).toThrow('Virtual.Body: Missing rows');
  expect(() => draw({ rows: [], rowHeight: '30px' })).toThrow('Invalid rowHeight');
  expect(() => renderToString(<Virtual.Body rows={[]} />)).toThrow('inside a Table.Provider');
});
