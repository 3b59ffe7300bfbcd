import { fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { boolean, dropdown, input } from 'react-edit';

function open(Editor, value, props = {}) {
  const values = [];
  render(<Editor value={value} onValue={(given) => values.push(given)} {...props} />);
  return { values, control: document.activeElement };
}

const retype = (text) => userEvent.keyboard(`{Control>}a{/Control}{Backspace}${text}`);

describe('input', () => {
  test('Enter then blur commits once', async () => {
    const { values } = open(input(), 'oak');
    await retype('elm{Enter}{Tab}');
    expect(values).toEqual(['elm']);
  });

  test('an editor that stays open commits each new text', async () => {
    const { values } = open(input(), 'oak');
    await retype('elm{Enter}s{Tab}');
    expect(values).toEqual(['elm', 'elms']);
  });

  test('a lone keyup commits', () => {
    const { values, control } = open(input(), 'oak');
    fireEvent.keyUp(control, { keyCode: 13 });
    fireEvent.blur(control);
    expect(values).toEqual(['oak']);
  });

  test('Escape leaves the value, through onCancel if there is one', async () => {
    const { values } = open(input(), 'oak');
    await retype('elm{Escape}{Tab}');
    expect(values).toEqual(['oak']);

    const onCancel = jest.fn();
    const second = open(input(), 'oak', { onCancel });
    await retype('elm{Escape}{Tab}');
    expect([second.values, onCancel.mock.calls]).toEqual([[], [[]]]);
  });

  test.each([{ isComposing: true }, { keyCode: 229 }])('Enter with %j does nothing', (ime) => {
    const { values, control } = open(input(), '');
    fireEvent.change(control, { target: { value: '東京' } });
    fireEvent.keyDown(control, { key: 'Enter', ...ime });
    fireEvent.keyUp(control, { key: 'Enter', keyCode: 13 });
    expect(values).toEqual([]);

    fireEvent.keyDown(control, { key: 'Enter', keyCode: 13 });
    fireEvent.keyUp(control, { key: 'Enter', keyCode: 13 });
    expect(values).toEqual(['東京']);
  });

  test.each([
    [' 12.5 ', 12.5],
    ['−3', -3],
    ['1e3', 1000],
    ['.5', 0.5],
    ['0', 0],
  ])('on a number, %p gives %p', async (text, number) => {
    const { values } = open(input(), 7);
    await retype(`${text}{Enter}`);
    expect(values).toEqual([number]);
  });

  test.each(['12abc', '', ' ', '1,5', '0x10', 'Infinity', '1e999', '1e-999', '9007199254740993'])(
    'on a number, %p is refused until it is corrected',
    async (text) => {
      const { values, control } = open(input(), 7);
      await retype(`${text}{Enter}`);
      fireEvent.blur(control);
      expect(values).toEqual([]);
      expect([control.getAttribute('aria-invalid'), control.validationMessage]).toEqual([
        'true',
        expect.stringMatching(/number/),
      ]);

      await retype('8{Enter}');
      expect([values, control.getAttribute('aria-invalid')]).toEqual([[8], null]);
    },
  );

  test.each([
    [null, '4', 4],
    [4, '', null],
  ])('in a number column, %p retyped as %p gives %p', async (value, text, result) => {
    const { values } = open(input(), value, { extraParameters: { column: { type: 'number' } } });
    await retype(`${text}{Enter}`);
    expect(values).toEqual([result]);
  });

  test.each([null, undefined, NaN, true, 'two\nlines'])(
    'untouched, %p stays as it is',
    async (value) => {
      const { values } = open(input(), value);
      await userEvent.keyboard('{Enter}');
      expect(values).toStrictEqual([value]);
    },
  );

  test('untouched, a value that a date input cannot show stays as it is', async () => {
    const { values } = open(input({ props: { type: 'date' } }), '2025-01-01T10:00:00Z');
    await userEvent.keyboard('{Enter}');
    expect(values).toEqual(['2025-01-01T10:00:00Z']);
  });

  test('onBlur and onKeyUp in props replace the commits; onKeyDown can cancel one', async () => {
    const own = jest.fn();
    const replaced = open(input({ props: { onBlur: own, onKeyUp: own } }), 'oak');
    await userEvent.keyboard('{Enter}{Tab}');
    const cancelled = open(
      input({ props: { onKeyDown: (event) => event.preventDefault() } }),
      'oak',
    );
    await userEvent.keyboard('{Enter}');
    expect([replaced.values, cancelled.values, own.mock.calls.length]).toEqual([[], [], 2]);
  });
});

describe('dropdown', () => {
  const Editor = dropdown({ options: [['a', 'Ash'], { value: 'b', name: 'Beech' }] });

  test.each([null, 2, 'unlisted'])('untouched, %p stays as it is', async (value) => {
    const { values } = open(
      dropdown({
        options: [
          [1, 'One'],
          [2, 'Two'],
        ],
      }),
      value,
    );
    await userEvent.tab();
    expect(values).toEqual([value]);
  });

  test('a choice then blur commits once', async () => {
    const { values, control } = open(Editor, 'a');
    await userEvent.selectOptions(control, 'Beech');
    await userEvent.tab();
    expect(values).toEqual(['b']);
  });

  test.each([
    ['Enter', 'b'],
    ['Escape', 'a'],
  ])('arrow keys only browse, and %s gives %p', (key, value) => {
    const { values, control } = open(Editor, 'a');
    fireEvent.keyDown(control, { key: 'ArrowDown' });
    fireEvent.change(control, { target: { value: 'b' } });
    expect([values, control.value]).toEqual([[], 'b']);
    fireEvent.keyDown(control, { key });
    fireEvent.blur(control);
    expect(values).toEqual([value]);
  });
});

test('boolean offers the other value, and Escape keeps this one', async () => {
  const { values, control } = open(boolean(), true);
  expect(control).toBe(screen.getByRole('button', { name: 'No' }));
  expect(screen.getByRole('button', { name: 'Yes' }).disabled).toBe(true);
  await userEvent.keyboard('{Enter}{Escape}');
  expect(values).toEqual([false, true]);
});
