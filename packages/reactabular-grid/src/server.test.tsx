/** @jest-environment node */
import { renderToString } from 'react-dom/server';
import { Grid } from '.';

const columns = [{ property: 'size', type: 'number' }];

test('renders on a server, as text that is escaped', () => {
  const rows = [
    { id: 1, size: 1234.5 },
    { id: 2, size: '<b>' },
  ];
  const html = renderToString(
    <Grid columns={columns} rows={rows} locale="de" onRowsChange={() => {}} />,
  );
  expect(html).toMatch(/>1\.234,5<.*>&lt;b&gt;</);
});

test('names what is missing', () => {
  expect(() => renderToString(<Grid rows={[]} columns="a" />)).toThrow(
    '`columns` must be an array',
  );
  expect(() =>
    renderToString(<Grid columns={columns} rows={[{}]} onRowsChange={() => {}} />),
  ).toThrow('name its field with idField');
});
