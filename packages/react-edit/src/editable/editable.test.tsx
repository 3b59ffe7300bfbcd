import { act, render, renderHook, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { Editable, EditableContextConsumer, useEditable, useEditableContext } from '..';

function open(options) {
  const { result, rerender } = renderHook((value) => useEditable({ value, ...options }), {
    initialProps: 'a',
    wrapper: StrictMode,
  });
  return { result, rerender, now: () => [result.current.status, result.current.value] };
}

test('presents the given value, keeps a draft apart from it, and drops the draft on cancel', () => {
  const onCancel = jest.fn();
  const { result, rerender, now } = open({ onCancel });
  act(() => result.current.onCancel());
  act(() => result.current.onStart());
  rerender('b');
  expect(now()).toEqual(['EDITING', 'a']);
  act(() => (result.current.onChange(''), result.current.onStart()));
  expect(now()).toEqual(['EDITING', '']);
  act(() => result.current.onCancel());
  expect([now(), onCancel.mock.calls]).toEqual([['PRESENTING', 'b'], [['']]]);
});

test('a change and its commit in one event commit the change', () => {
  const onCommit = jest.fn();
  const { result, now } = open({ onCommit });
  act(() => (result.current.onChange('b'), result.current.onCommit('SAVE')));
  expect([now(), onCommit.mock.calls]).toEqual([['PRESENTING', 'a'], [['SAVE', 'b']]]);
});

test('commits once while a promise is open, and a rejection returns to the draft with the error', async () => {
  const settle = [];
  const { result, now } = open({ onCommit: () => new Promise((...both) => settle.push(both)) });
  act(() => result.current.onChange('b'));
  act(() =>
    ['onCommit', 'onCommit', 'onChange', 'onCancel'].forEach((action) =>
      result.current[action]('c'),
    ),
  );
  expect([now(), settle.length]).toEqual([['COMMITTING', 'b'], 1]);
  await act(async () => settle[0][1](new Error('Taken.')));
  expect([now(), result.current.error.message]).toEqual([['EDITING', 'b'], 'Taken.']);
  act(() => result.current.onCommit());
  await act(async () => settle[1][0]());
  expect([now(), result.current.error]).toEqual([['PRESENTING', 'a'], undefined]);
});

test('a commit that throws is a rejection too', () => {
  const { result, now } = open({ onCommit: () => JSON.parse('{') });
  act(() => result.current.onCommit());
  expect([now(), result.current.error.name]).toEqual([['EDITING', 'a'], 'SyntaxError']);
});

test('Editable hands its state down, and may be gone before its commit ends', async () => {
  function Field() {
    const { value, onChange, onCommit } = useEditableContext();
    return (
      <input
        value={value}
        onChange={({ target }) => onChange(target.value)}
        onBlur={() => onCommit()}
      />
    );
  }
  let fail;
  const onCommit = jest.fn(() => new Promise((_, reject) => (fail = reject)));
  const { container, unmount } = render(
    <Editable value="a" onCommit={onCommit}>
      <Field />
      <EditableContextConsumer>{({ status }) => status}</EditableContextConsumer>
    </Editable>,
  );
  await userEvent.type(screen.getByRole('textbox'), 'b{Tab}');
  expect([container.textContent, onCommit.mock.calls]).toEqual(['COMMITTING', [[undefined, 'ab']]]);
  unmount();
  await act(async () => fail(new Error('Late.')));
  expect(() => renderToString(<Field />)).toThrow('inside an Editable');
});
