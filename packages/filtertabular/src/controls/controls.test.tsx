import { deepFreeze } from '@test/deep-freeze';
import { fireEvent, render, screen, within } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import {
  BooleanFilter,
  ChoiceFilter,
  DateRangeFilter,
  facets,
  filter,
  NumberRangeFilter,
  TextFilter,
} from 'filtertabular';
import { useState } from 'react';

const rows = [
  { id: 'a', name: 'C++ (new)', quantity: 10, due: new Date(2025, 2, 31, 12), paid: true, kind: 1 },
  { id: 'b', name: 'Cxx', quantity: 9, due: new Date(2025, 2, 5), paid: false, kind: '1' },
  { id: 'c', name: 'a\\b', quantity: 12, due: new Date(2025, 3, 1), paid: null, kind: 1 },
  { id: 'd', name: null, quantity: 0, due: '2025-03-31T12:00', paid: false, kind: 2 },
];

function Filters({ initial = {} }) {
  const [where, setWhere] = useState(initial);
  // Through JSON, as stored state would be.
  const shared = {
    where,
    onChange: (next) => setWhere(deepFreeze(JSON.parse(JSON.stringify(next)))),
  };
  const found = filter({ where })(rows);
  return (
    <>
      <TextFilter {...shared} property="name" label="Name" />
      <NumberRangeFilter {...shared} property="quantity" label="Quantity" />
      <DateRangeFilter {...shared} property="due" label="Due" />
      <BooleanFilter {...shared} property="paid" label="Paid" />
      <ChoiceFilter
        locale="en-US"
        {...shared}
        property="kind"
        label="Kind"
        options={facets({ property: 'kind' })(rows)}
      />
      <output title={JSON.stringify(where)}>{found.map(({ id }) => id).join('')}</output>
    </>
  );
}

const found = () => screen.getByRole('status').textContent;
const end = (group, label) =>
  within(screen.getByRole('group', { name: group })).getByLabelText(label);
const enter = (input, value) => fireEvent.change(input, { target: { value } });

test('a date range includes all of its last day', () => {
  render(<Filters />);
  enter(end('Due', 'From'), '2025-03-01');
  enter(end('Due', 'To'), '2025-03-31');
  expect([found(), end('Due', 'To').value]).toEqual(['abd', '2025-03-31']);
  enter(end('Quantity', 'From'), '10');
  expect(found()).toBe('a');
});

test.each(['0002-01-01', '2024-02-29', '2025-12-31'])(
  'the end date %s reads back as it was entered',
  (day) => {
    render(<Filters />);
    enter(end('Due', 'To'), day);
    expect(end('Due', 'To').value).toBe(day);
  },
);

test('0 is a bound, a reversed range is marked, and clearing removes the condition', () => {
  render(<Filters />);
  enter(end('Quantity', 'To'), '0');
  expect(found()).toBe('d');
  enter(end('Quantity', 'From'), '5');
  expect(end('Quantity', 'To').getAttribute('aria-invalid')).toBe('true');
  for (const label of ['From', 'To']) enter(end('Quantity', label), '');
  expect(screen.getByRole('status').title).toBe('{}');
});

test.each([
  ['c++ (', 'a'],
  ['\\', 'c'],
  ['.', ''],
])('the text %p is no pattern', async (text, ids) => {
  render(<Filters />);
  await userEvent.type(screen.getByLabelText('Name'), text);
  expect([found(), screen.getByLabelText('Name').value]).toEqual([ids, text]);
});

test('a boolean is any, yes or no', async () => {
  render(<Filters initial={{ paid: true }} />);
  expect(screen.getByLabelText('Paid').value).toBe('true');
  for (const [choice, ids] of [
    ['No', 'bd'],
    ['Yes', 'a'],
    ['Any', 'abcd'],
  ]) {
    await userEvent.selectOptions(screen.getByLabelText('Paid'), choice);
    expect(found()).toBe(ids);
  }
});

test('choices keep their types, and one that is no longer offered can be unticked', async () => {
  render(<Filters initial={{ kind: { $in: ['gone'] } }} />);
  await userEvent.click(screen.getByRole('checkbox', { name: '1 2' }));
  expect(found()).toBe('ac');
  await userEvent.click(screen.getByRole('checkbox', { name: 'gone', checked: true }));
  expect(document.activeElement).toBe(
    screen.getByRole('checkbox', { name: 'gone', checked: false }),
  );
  await userEvent.click(screen.getByRole('checkbox', { checked: true }));
  expect(found()).toBe('abcd');
});
