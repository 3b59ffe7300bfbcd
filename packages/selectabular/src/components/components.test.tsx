import { tree } from '@test/trees';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState } from 'react';
import * as Table from 'reactabular-table';
import { byArrowKeys, checkboxColumn, emptySelection } from 'selectabular';

function Selectable(options) {
  const [selection, onChange] = useState(emptySelection);
  return (
    <Table.Provider
      columns={[checkboxColumn({ selection, onChange, ...options })]}
      title={JSON.stringify(selection)}
    >
      <Table.Header />
      <Table.Body rows={options.rows} rowKey="id" />
    </Table.Provider>
  );
}

const boxes = () =>
  screen
    .getAllByRole('checkbox')
    .map((box) => (box.disabled ? '/' : box.indeterminate ? '-' : box.checked ? 'x' : 'o'))
    .join('');
const box = (id) =>
  screen.getByRole('checkbox', { name: id === 'all' ? 'Select all' : `Select row ${id}` });

test('Shift selects a range around a row that cannot be selected; the header follows', async () => {
  const user = userEvent.setup();
  render(<Selectable rows={tree('a b c d')} isSelectable={({ id }) => id !== 'b'} />);
  await user.click(box('a'));
  await user.keyboard('{Shift>}');
  await user.click(box('c'));
  expect(boxes()).toBe('-x/xo');
  await user.click(box('all'));
  expect(boxes()).toBe('xx/xx');
  await user.click(box('all'));
  expect(boxes()).toBe('oo/oo');
});

test('a tree parent shows three states', async () => {
  render(<Selectable rows={tree('p a<p b<p')} tree />);
  await userEvent.click(box('a'));
  expect(boxes()).toBe('--xo');
  await userEvent.click(box('p'));
  expect(boxes()).toBe('xxxx');
});

test('with a total, the header stands for rows that are not loaded', async () => {
  render(<Selectable rows={tree('a')} total={900} />);
  await userEvent.click(box('a'));
  expect(boxes()).toBe('-x');
  await userEvent.click(box('all'));
  await userEvent.click(box('a'));
  expect([boxes(), JSON.parse(screen.getByRole('table').title)]).toMatchObject([
    '-o',
    { except: true, ids: ['a'] },
  ]);
});

test('single has no checkbox in the header', async () => {
  render(<Selectable rows={tree('a b')} single />);
  await userEvent.keyboard('{Tab} {Tab} ');
  expect([boxes(), screen.getByRole('columnheader').textContent]).toEqual(['ox', 'Select']);
});

test('byArrowKeys leaves a key that something else has handled', async () => {
  const onSelectRow = jest.fn();
  const input = (
    <input autoFocus onKeyDown={(event) => event.key === 'ArrowUp' && event.preventDefault()} />
  );
  render(byArrowKeys({ rows: [{}, {}, {}], selectedRowIndex: 1, onSelectRow })(input));
  await userEvent.keyboard('{ArrowUp}{ArrowDown}');
  expect(onSelectRow.mock.calls).toEqual([[2]]);
});
