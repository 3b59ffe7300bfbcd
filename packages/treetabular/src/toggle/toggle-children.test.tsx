import { chain, tree } from '@test/trees';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { toggleChildren } from 'treetabular';

function setUp(rows, options = {}) {
  const toggleShowingChildren = jest.fn();
  const format = toggleChildren({
    getRows: () => rows,
    getShowingChildren: ({ rowData }) => rowData.open,
    toggleShowingChildren,
    ...options,
  });
  return {
    toggled: toggleShowingChildren.mock.calls,
    draw: (rowData) => format(rowData.id, { rowData }),
  };
}

test('a parent has a named button for mouse and keyboard, with no need for _index', async () => {
  const rows = tree('a b+ c<b');
  const { draw, toggled } = setUp(rows);
  render(draw({ ...rows[1] }));

  await userEvent.tab();
  await userEvent.keyboard('{Enter} ');
  await userEvent.click(screen.getByRole('button', { name: 'Children of b', expanded: true }));
  await userEvent.dblClick(screen.getByText('b'));
  expect(toggled).toEqual([[1], [1], [1], [1]]);
});

test('two quick clicks on the button toggle twice', async () => {
  const rows = tree('a b<a');
  const { draw, toggled } = setUp(rows);
  render(draw(rows[0]));
  await userEvent.dblClick(screen.getByRole('button'));
  expect(toggled).toHaveLength(2);
});

test('the row is toggled where it is now, not where its _index says', async () => {
  const rows = tree('a b<a').map((row, _index) => ({ ...row, _index }));
  const { draw, toggled } = setUp(rows);
  render(draw(rows[0]));
  rows.unshift({ id: 'new' });
  await userEvent.click(screen.getByRole('button'));
  expect(toggled).toEqual([[1]]);
});

test('indent: false reaches no element; toggleEvent and getIndex are used', async () => {
  const { draw, toggled } = setUp(tree('a b<a'), {
    props: { indent: false },
    toggleEvent: 'Click',
    getIndex: () => 1,
  });
  render(draw({ id: 'x' }));
  expect(screen.getByText('x').outerHTML).toBe('<div class="has-parent">x</div>');
  await userEvent.click(screen.getByText('x'));
  expect(toggled).toEqual([[1]]);
});

test('an array that is changed in place is read again', () => {
  const rows = tree('a b c');
  const { draw } = setUp(rows);
  expect(draw(rows[0]).props.className).toBe('');
  rows[1].parent = 'a';
  expect(draw(rows[0]).props.className).toBe('has-children');
  rows[2].parent = 'b';
  expect(draw(rows[2]).props.style.paddingLeft).toBe('2em');
  rows[2] = { id: 'd', parent: 'a' };
  expect(draw({ id: 'd' }).props.style.paddingLeft).toBe('1em');
});

test('a cell reads a bounded number of rows, however large the tree', () => {
  let reads = 0;
  const plain = chain(20_000);
  const rows = new Proxy(plain, { get: (target, key) => (reads++, target[key]) });
  setUp(rows).draw(plain[0]);

  reads = 0;
  for (const row of plain.slice(-100)) setUp(rows).draw(row);
  expect(reads / 100).toBeLessThan(100);
  expect(setUp(rows).draw(plain.at(-1)).props.style.paddingLeft).toBe('19999em');
});

test('a getRows that copies its array is not read through for each cell', () => {
  let reads = 0;
  const rows = Array.from({ length: 2000 }, (_, _index) => ({
    _index,
    parent: _index % 2 ? _index - 1 : undefined,
    get id() {
      reads++;
      return _index;
    },
  }));
  const { draw } = setUp(rows, { getRows: () => rows.slice() });
  const classes = rows.slice(-100).map((row) => draw(row).props.className);
  expect(classes.slice(0, 2)).toEqual(['has-children', 'has-parent']);
  expect(reads / 100).toBeLessThan(20);
});
