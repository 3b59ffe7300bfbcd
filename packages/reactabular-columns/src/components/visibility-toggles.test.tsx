import { fireEvent, render, screen, within } from '@testing-library/react';
import { VisibilityToggles } from '..';

const column = (label, visible?) => ({ property: label.toLowerCase(), header: { label }, visible });

test('reports the column, its index and what it is to become', () => {
  const columns = [{}, column('Name', true), column('Age', false), column('Town')];
  const onToggleColumn = jest.fn();
  render(<VisibilityToggles columns={columns} onToggleColumn={onToggleColumn} />);
  expect(screen.getAllByRole('checkbox').map(({ checked }) => checked)).toEqual([
    true,
    false,
    true,
  ]);
  fireEvent.click(screen.getByLabelText('Age'));
  expect(onToggleColumn.mock.calls).toEqual([
    [{ column: columns[2], columnIndex: 2, id: 'age', visible: true }],
  ]);
});

test('draws nested columns in named groups, and keeps the last visible column', () => {
  const columns = [{ header: { label: 'Who' }, children: [column('Name'), column('Age', false)] }];
  render(<VisibilityToggles columns={columns} onToggleColumn={() => {}} />);
  const boxes = within(screen.getByRole('group', { name: 'Who' })).getAllByRole('checkbox');
  expect(boxes.map(({ disabled }) => disabled)).toEqual([true, false]);
});
