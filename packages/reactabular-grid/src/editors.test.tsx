import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { StrictMode, useState } from 'react';
import { apply, Grid } from '.';

const ROWS = [1, 2, 3].map((id) => ({ id, name: `n${id}` }));

/** Opens a grid with the cursor in the first row's second column, and returns that column's values. */
async function open(column, value?) {
  const seen = { rows: [] };
  function App({ columns }) {
    const [rows, setRows] = useState(ROWS.map((row) => ({ ...row, a: value })));
    const onChanges = (changes) => setRows((seen.rows = apply({ changes })(rows)));
    return <Grid columns={columns} rows={rows} onChanges={onChanges} locale="en-US" />;
  }
  const columns = [{ property: 'name' }, { property: 'a', ...column }];
  const { rerender } = render(<App columns={columns} />, { wrapper: StrictMode });
  await userEvent.click(screen.getByText('n1'));
  await userEvent.keyboard('{ArrowRight}');
  return {
    values: () => seen.rows.map(({ a }) => a),
    addColumn: () => rerender(<App columns={[{ property: 'id' }, ...columns]} />),
  };
}

function OwnEditor({ initialText, onValue }) {
  const onKeyDown = ({ key, target }) => key === 'Enter' && onValue(target.value);
  return <input defaultValue={initialText} onKeyDown={onKeyDown} />;
}

test.each([
  ['a select', { type: 'select', options: ['ash', 'elm', 'oak'] }, ['el', 'oa'], ['elm', 'oak']],
  ['a boolean', { type: 'boolean' }, ['yes', 'FALSE'], [true, false]],
  ["the user's own editor", { editor: OwnEditor }, ['abc', 'def'], ['abc', 'def']],
])('in %s, typing and an arrow commit and move on', async (_, column, [first, second], wanted) => {
  const { values } = await open(column);
  await userEvent.keyboard(`${first}{ArrowDown}${second}{Enter}`);
  expect(values()).toEqual([...wanted, undefined]);
});

test('F2 puts the caret after the text, and Enter selects it', async () => {
  const { values } = await open({}, 'old');
  await userEvent.keyboard('{F2}er{Enter}{Enter}new{Enter}');
  expect(values()).toEqual(['older', 'new', 'old']);
});

test('a draft outlasts a move of its column', async () => {
  const { values, addColumn } = await open({}, '');
  await userEvent.keyboard('hello');
  addColumn();
  await userEvent.keyboard(' world{Enter}');
  expect(values()).toEqual(['hello world', '', '']);
});
