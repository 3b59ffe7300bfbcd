import { fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { StrictMode, useState } from 'react';
import * as Table from 'reactabular-table';
import { edit, typed } from '..';

/** Opens the one cell of a table by keyboard, with inline columns, and gives what it commits. */
async function open(column, value, rest?) {
  const committed = [];
  function App() {
    const [isOpen, setOpen] = useState(false);
    const editable = edit({
      isEditing: () => isOpen,
      onActivate: () => setOpen(true),
      onCancel: () => setOpen(false),
      onValue: (extra) => (committed.push(extra.value), setOpen(false)),
    });
    const cell = { transforms: [editable(typed({ locale: 'de-DE' }))], formatters: [String] };
    return (
      <>
        <Table.Provider columns={[{ property: 'a', header: { label: 'Amount' }, ...column, cell }]}>
          <Table.Body rows={[{ id: 1, a: value, ...rest }]} rowKey="id" />
        </Table.Provider>
        <button>Next</button>
      </>
    );
  }
  render(<App />, { wrapper: StrictMode });
  await userEvent.keyboard('{Tab}{Enter}');
  return committed;
}
const field = () => document.activeElement;
const isOpen = () => document.querySelector('[data-editing]') !== null;
const options = () => screen.queryAllByRole('option').map((option) => option.textContent);
const highlighted = () =>
  document.getElementById(field().getAttribute('aria-activedescendant'))?.textContent;

describe.each([
  [{ type: 'text' }, 'a', 'a', 'b', 'b'],
  [{ type: 'text', multiline: true }, 'a', 'a', 'b', 'b'],
  [{ type: 'number', format: { decimals: 0, suffix: ' €' } }, 2.75, '2,75', '2.750', 2750],
  [{}, 2.75, '2,75', '3,5', 3.5],
  [{ type: 'date' }, '2025-01-02', '02.01.2025', '3.4.2025', '2025-04-03'],
  [{ type: 'datetime' }, '2025-01-02T03:04', '02.01.2025 3:04', '3.4.2025 5pm', '2025-04-03T17:00'],
  [{ type: 'time' }, '14:30', '14:30', '9 am', '09:00'],
  [{ type: 'duration' }, 'PT90M', '1:30', '2h 5m', 'PT2H5M'],
  [{ type: 'color' }, '#FF0000', '#FF0000', '#0f0', '#00ff00'],
  [
    {
      type: 'select',
      options: [
        { value: 1, label: 'One' },
        { value: 2, label: 'Two' },
      ],
    },
    1,
    'One',
    'two',
    2,
  ],
])('%j', (column, value, text, typedText, result) => {
  test('shows its text, commits once on Enter, and gives the focus back to the cell', async () => {
    const committed = await open(column, value);
    expect([field().value, field().getAttribute('aria-label')]).toEqual([text, 'Amount']);
    await userEvent.keyboard(`${typedText}{Enter}`);
    expect([committed, field().localName]).toEqual([[result], 'td']);
  });

  test('commits on blur, and untouched gives the value as it was', async () => {
    const committed = await open(column, value);
    await userEvent.click(screen.getByText('Next'));
    expect([committed, field().textContent]).toEqual([[value], 'Next']);
  });

  test('cancels on Escape', async () => {
    const committed = await open(column, value);
    await userEvent.keyboard(`${typedText}{Escape}`);
    expect([committed, isOpen(), field().localName]).toEqual([[], false, 'td']);
  });

  test('takes no Enter from an IME', async () => {
    const committed = await open(column, value);
    fireEvent.keyDown(field(), { key: 'Enter', isComposing: true });
    fireEvent.keyDown(field(), { key: 'Enter', keyCode: 229 });
    expect(isOpen()).toBe(true);
    await userEvent.keyboard('{Enter}');
    expect(committed).toEqual([value]);
  });
});

test('invalid text stays open with its message, through Enter, Tab and blur, until it is mended', async () => {
  const committed = await open(
    { type: 'number', validate: (value, row) => value <= row.most || 'Too much.' },
    1,
    { most: 5 },
  );
  const input = field();
  await userEvent.keyboard('1.5{Enter}{Tab}');
  expect(field()).toBe(input);
  expect(document.getElementById(input.getAttribute('aria-describedby')).textContent).toContain(
    'separates thousands',
  );
  await userEvent.keyboard('{Backspace}{Backspace}5');
  expect(input.getAttribute('aria-invalid')).toBeNull();
  await userEvent.click(screen.getByText('Next'));
  expect([screen.getByRole('alert').textContent, committed]).toEqual(['Too much.', []]);
  await userEvent.type(input, '{Backspace}{Enter}');
  expect(committed).toEqual([1]);
});

test('a mask fills in while typing', async () => {
  const committed = await open({ mask: '(###) ##' }, '');
  await userEvent.keyboard('5551{Backspace}{Backspace}12');
  expect(field().value).toBe('(555) 12');
  await userEvent.keyboard('{Enter}');
  expect(committed).toEqual(['(555) 12']);
});

test('text with a line break gets several lines, where Shift+Enter adds one', async () => {
  const committed = await open({}, 'a\nb');
  await userEvent.keyboard('x{Shift>}{Enter}{/Shift}y{Enter}');
  expect(committed).toEqual(['x\ny']);
});

test("the browser's picker writes into the text", async () => {
  const committed = await open({ type: 'date' }, null);
  fireEvent.change(document.querySelector('input[type=date]'), { target: { value: '2025-03-31' } });
  expect(field().value).toBe('31.03.2025');
  await userEvent.keyboard('{Enter}');
  expect(committed).toEqual(['2025-03-31']);
});

test('Space ticks a boolean', async () => {
  const committed = await open({ type: 'boolean' }, null);
  await userEvent.keyboard(' ');
  expect([committed, field().localName]).toEqual([[true], 'td']);
});

describe('a select', () => {
  const column = { type: 'select', options: (row) => row.towns };
  const towns = ['Malmö', 'Almería', 'Alta'];

  test('starts at its value among all the options of the row, and the arrows go round', async () => {
    const committed = await open(column, 'Almería', { towns });
    expect([options(), highlighted()]).toEqual([towns, 'Almería']);
    await userEvent.keyboard('{ArrowDown}{ArrowDown}');
    expect(highlighted()).toBe('Malmö');
    await userEvent.keyboard('{ArrowUp}{Tab}');
    expect(committed).toEqual(['Alta']);
  });

  test('narrows as one types, refuses other text, and takes the one option that starts so', async () => {
    const committed = await open(column, 'Alta', { towns });
    await userEvent.keyboard('al{Enter}');
    expect([options(), highlighted(), screen.getByRole('alert').textContent]).toEqual([
      ['Almería', 'Alta', 'Malmö'],
      undefined,
      '“al” is not one of the options.',
    ]);
    await userEvent.keyboard('mo{Tab}');
    expect(committed).toEqual([]);
    await userEvent.keyboard('{Backspace}{Enter}');
    expect(committed).toEqual(['Almería']);
  });

  test('with freeText takes what is typed, and a click takes an option', async () => {
    const committed = await open({ ...column, freeText: true }, null, { towns });
    await userEvent.keyboard('Mal{Enter}{Enter}');
    await userEvent.click(screen.getByRole('option', { name: 'Alta' }));
    expect([committed, isOpen()]).toEqual([['Mal', 'Alta'], false]);
  });

  test('can be emptied, and draws at most 200 options', async () => {
    const committed = await open(column, '3000', {
      towns: Array.from({ length: 5000 }, (_, at) => `${at}`),
    });
    expect([
      document.querySelectorAll('[role=option]').length,
      document.querySelector('[role=status]').textContent,
    ]).toEqual([200, '4800 more. Type to narrow the list.']);
    expect(highlighted()).toBe('3000');
    await userEvent.keyboard('{Backspace}{Enter}');
    expect(committed).toEqual([null]);
  });
});

describe('a multiselect', () => {
  const column = { type: 'multiselect', options: ['red', 'dark green', 'blue'] };
  const ticked = () =>
    screen.getAllByRole('option', { selected: true }).map((option) => option.textContent);

  test.each([
    [
      'Space toggles and Enter toggles and commits',
      '{ArrowDown} {ArrowDown}{Enter}',
      [['dark green']],
    ],
    ['Enter keeps what Space has just ticked', '{ArrowUp} {Enter}', [['red', 'blue']]],
    ['Tab takes the option that typing has led to', 'gr{ArrowDown}{Tab}', [['red', 'dark green']]],
    ['Tab commits what is ticked', '{ArrowUp} {Tab}', [['red', 'blue']]],
    ['Escape discards', '{ArrowUp} {Escape}', []],
    [
      'Enter adds what is typed, spaces and all, then commits',
      'dark g{Enter}{Enter}',
      [['red', 'dark green']],
    ],
    ['other text is refused', 'pink{Enter}{Enter}', []],
    ['Backspace takes the last away', '{Backspace}{Enter}', [[]]],
  ])('%s', async (_, keys, result) => {
    const committed = await open(column, ['red']);
    await userEvent.keyboard(keys);
    expect(committed).toEqual(result);
  });

  test('clicks toggle, free text is added, and blur commits once', async () => {
    const committed = await open({ ...column, freeText: true }, ['own']);
    await userEvent.click(screen.getByRole('option', { name: 'blue' }));
    await userEvent.keyboard('re{Enter}');
    await userEvent.click(screen.getByRole('option', { name: 'own' }));
    expect(ticked()).toEqual(['re', 'blue']);
    await userEvent.click(screen.getByText('Next'));
    expect(committed).toEqual([['blue', 're']]);
  });
});

test('outside a table, it takes a column and the text that opened it', async () => {
  const Editor = typed({ column: { type: 'duration' } });
  const onValue = jest.fn();
  render(<Editor value="PT1H" initialText="4" onValue={onValue} />);
  await userEvent.keyboard('5m{Enter}{Tab}');
  expect(onValue.mock.calls).toEqual([['PT45M']]);
});

test('Alt+Enter breaks a line of text at the caret', async () => {
  const committed = await open({ type: 'text' }, 'ab');
  await userEvent.keyboard('{End}{ArrowLeft}{Alt>}{Enter}{/Alt}x{Alt>}{Enter}{/Alt}{Enter}');
  expect(committed).toEqual(['a\nx\nb']);
});

test.each([{ type: 'number' }, { mask: '#' }, { multiline: false }])(
  'Alt+Enter commits in a column that takes no line break: %j',
  async (column) => {
    const committed = await open(column, null);
    await userEvent.keyboard('7{Alt>}{Enter}{/Alt}');
    expect(committed.map(String)).toEqual(['7']);
  },
);
