import { fireEvent, render, screen } from '@testing-library/react';
import { useState } from 'react';
import {
  ChecklistFilter,
  ConditionFilter,
  facets,
  filter,
  FilterChips,
  histogram,
  RangeFilter,
} from '..';

const rowsOf = (...values) => values.map((x) => ({ x }));
const type = (label, value) =>
  fireEvent.change(screen.getByLabelText(label), { target: { value } });
const click = (role, name) => fireEvent.click(screen.getByRole(role, { name }));
const chips = () => [...document.querySelectorAll('.filter-chip')].map((chip) => chip.textContent);

/** Draws a control with the chips, and returns a function for the values that it keeps. */
function draw(Control, rows, { column = {}, first = {}, ...props } = {}) {
  const columns = [{ property: 'x', header: { label: 'X' }, ...column }];
  const shared = { locale: 'en-US', timeZone: 'UTC' };
  const changes = [first];
  function App() {
    const [where, setWhere] = useState(first);
    function onChange(next) {
      changes.push(next);
      setWhere(next);
    }
    return (
      <>
        <Control
          {...shared}
          {...props}
          property="x"
          label="X"
          column={columns[0]}
          where={where}
          onChange={onChange}
        />
        <FilterChips {...shared} columns={columns} where={where} onChange={onChange} />
      </>
    );
  }
  render(<App />);
  return () => filter({ ...shared, columns, where: changes.at(-1) })(rows).map(({ x }) => x);
}

describe('ChecklistFilter', () => {
  const rows = rowsOf('Åbo', 'Oslo', 'Oslo', 'Boston', null, '');
  const options = facets({ property: 'x', blanks: true })(rows);

  test('starts with all ticked, and an unticked value or the blanks go', () => {
    const kept = draw(ChecklistFilter, rows, { options });
    click('checkbox', 'Oslo 2');
    click('checkbox', '(Blank) 2');
    expect([kept(), chips()]).toEqual([['Åbo', 'Boston'], ['X: not Oslo, (Blank)']]);
    expect(screen.getByRole('checkbox', { name: 'Select all' }).indeterminate).toBe(true);
    click('checkbox', 'Select all');
    expect([kept().length, chips()]).toEqual([6, []]);
  });

  test('with none ticked it keeps no row, and then those that are ticked', () => {
    const kept = draw(ChecklistFilter, rows, { options });
    click('checkbox', 'Select all');
    expect([kept(), chips()]).toEqual([[], ['X: nothing']]);
    click('checkbox', '(Blank) 2');
    expect([kept(), chips()]).toEqual([[null, ''], ['X: is blank']]);
  });

  test('a search ignores accents, and Enter keeps just what it found', () => {
    const kept = draw(ChecklistFilter, rows, { options });
    type('Search values', 'BO');
    fireEvent.keyDown(screen.getByRole('searchbox'), { key: 'Enter' });
    expect(kept()).toEqual(['Åbo', 'Boston']);
    type('Search values', 'abo');
    click('checkbox', 'Select all');
    expect(kept()).toEqual(['Boston']);
  });

  test('a ticked value that is not offered can be unticked, and stays in the list', () => {
    const kept = draw(ChecklistFilter, rows, { options, first: { x: { $in: ['Rome', 'Oslo'] } } });
    click('checkbox', 'Rome');
    expect([screen.getByRole('checkbox', { name: 'Rome' }).checked, kept()]).toEqual([
      false,
      ['Oslo', 'Oslo'],
    ]);
  });

  test('numbers that the column rounds to one text are told apart', () => {
    const shares = rowsOf(0.331, 0.334, 0.5);
    const column = { type: 'number', format: { style: 'percent' } };
    const kept = draw(ChecklistFilter, shares, {
      column,
      options: facets({ property: 'x' })(shares),
    });
    click('checkbox', '33.1% 1');
    click('checkbox', '50% 1');
    expect([kept(), chips()]).toEqual([[0.334], ['X: not 33.1%, 50%']]);
  });

  test('Enter waits for values that are on their way', () => {
    const props = { property: 'x', label: 'X', where: {}, onChange: jest.fn() };
    const { rerender } = render(
      <ChecklistFilter {...props} options={[{ value: 'ab' }]} isLoading />,
    );
    type('Search values', 'a');
    fireEvent.keyDown(screen.getByRole('searchbox'), { key: 'Enter' });
    rerender(<ChecklistFilter {...props} options={[{ value: 'ab' }, { value: 'ac' }]} />);
    expect(props.onChange.mock.calls).toEqual([[{ x: { $in: ['ab', 'ac'] } }]]);
  });

  test('draws a few lines of 100,000, and refuses to list too many of them', () => {
    const many = Array.from({ length: 100_000 }, (_, value) => ({ value, count: 1 }));
    const kept = draw(ChecklistFilter, rowsOf(1, 2), { options: many });
    expect(screen.getAllByRole('checkbox').length).toBeLessThan(40);
    fireEvent.keyDown(screen.getByRole('checkbox', { name: '0 1' }), { key: 'End' });
    expect(document.activeElement.closest('li').textContent).toBe('99999 1');
    type('Search values', '1');
    click('button', 'Only these');
    expect(screen.getByRole('status').textContent).toMatch('at most 5,000 values');
    expect(kept()).toEqual([1, 2]);
  });
});

describe('RangeFilter', () => {
  test('reads the ends as the column shows its values', () => {
    const rows = rowsOf(0.094, 0.096, 0.254, 0.256);
    const column = { type: 'number', format: { style: 'percent' } };
    const kept = draw(RangeFilter, rows, {
      column,
      bins: histogram({ property: 'x', bins: 2 })(rows),
    });
    expect(screen.getByRole('img').getAttribute('aria-label')).toBe(
      'Histogram of the values from 9% to 26%',
    );
    type('From', '10%');
    type('To', '25%');
    expect(kept()).toEqual([0.096, 0.254]);
    type('To', '5%');
    expect(screen.getByLabelText('To').getAttribute('aria-invalid')).toBe('true');
    type('To', '1x');
    expect([screen.getByLabelText('To').getAttribute('aria-invalid'), kept().length]).toEqual([
      'true',
      3,
    ]);
  });

  test('a year reaches to its end, and a removed chip empties the fields', () => {
    const rows = rowsOf('1997-12-31', '1998-01-01', '1999-12-31', '2000-01-01');
    const kept = draw(RangeFilter, rows, { column: { type: 'date' } });
    type('From', '1998');
    type('To', '1999');
    expect([kept(), chips()]).toEqual([
      ['1998-01-01', '1999-12-31'],
      ['X: 01/01/1998 – 12/31/1999'],
    ]);
    click('button', /^Remove X/);
    expect([kept().length, screen.getByLabelText('From').value]).toEqual([4, '']);
  });
});

describe('ConditionFilter', () => {
  test('joins conditions with and, or with or', () => {
    const kept = draw(ConditionFilter, rowsOf(1, 5, 9), { column: { type: 'number' } });
    type('Condition 1', 'below');
    type('Value 1', '3');
    click('button', 'Add a condition');
    type('Condition 2', 'above');
    type('Value 2', '7');
    expect(kept()).toEqual([]);
    click('radio', 'or');
    expect([kept(), chips()]).toEqual([[1, 9], ['X: < 3 or > 7']]);
    click('button', 'Remove condition 1');
    expect(kept()).toEqual([9]);
  });

  test("leaves a checklist's filter alone until a condition is complete", () => {
    const kept = draw(ConditionFilter, rowsOf('a', 'b', 'c'), {
      first: { x: { $in: ['a', 'b'] } },
    });
    type('Condition 1', 'startsWith');
    expect(kept()).toEqual(['a', 'b']);
    type('Value 1', 'c');
    expect(kept()).toEqual(['c']);
  });
});

test('FilterChips names searches and shared conditions, is translated, and keeps the search of all', () => {
  const onChange = jest.fn();
  const where = { kind: 2, $or: [{ a: 1 }, { b: 1 }] };
  const columns = [{ property: 'kind', type: 'select', options: [{ value: 2, label: 'Oak' }] }];
  const search = { all: 'x', name: 'bo' };
  render(<FilterChips {...{ where, columns, search, onChange }} i18n={{ contains: 'enthält' }} />);
  expect(chips()).toEqual(['kind: Oak', 'name: enthält bo', 'a, b: custom filter']);
  click('button', /^Remove a, b/);
  click('button', /^Remove name/);
  click('button', 'Clear all');
  expect(onChange.mock.calls).toEqual([
    [{ kind: 2 }, search],
    [where, { all: 'x' }],
    [{}, { all: 'x' }],
  ]);
});
