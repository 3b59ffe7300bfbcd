import { visibleMarkup } from '@test/markup';
import { quietConsole } from '@test/quiet-console';
import { fireEvent, render } from '@testing-library/react';
import fc from 'fast-check';
import * as original from 'original-react-edit';
import * as ours from 'react-edit';

// React warns of the originals' prop types.
beforeEach(() => quietConsole('error'));

test('edit gives the same props and calls', () => {
  const Editor = () => null;
  const options = fc.record(
    {
      getEditedValue: fc.constant((value) => [value]),
      editingProps: fc.constantFrom({ value: 'text' }, { value: 'text', onValue: 'onText' }),
      activateEvent: fc.constant('onDoubleClick'),
    },
    { requiredKeys: [] },
  );
  const valueComponent = fc.constantFrom(undefined, (value, extra, props) => ({
    children: [value, extra, props],
  }));
  const props = fc.constantFrom(undefined, { className: 'own' });

  fc.assert(
    fc.property(
      options,
      valueComponent,
      props,
      fc.boolean(),
      (options, valueComponent, props, isOn) => {
        function run(lib) {
          const log = jest.fn();
          const editable = lib.edit({
            isEditing: (extra) => extra.isOn,
            onActivate: log,
            onValue: log,
            ...options,
          });
          const result = editable(Editor, valueComponent)('oak', { isOn, columnIndex: 1 }, props);
          const {
            tabIndex,
            onKeyDown,
            'aria-keyshortcuts': keys,
            'data-editing': mark,
            ...cell
          } = result;
          const given = Object.entries(isOn ? cell.children.props : cell).sort();
          const plain = given.map(([name, value]) => [
            name,
            typeof value === 'function' ? value('argument') : value,
          ]);
          return [Object.keys(cell).sort(), cell.children?.type, plain, log.mock.calls];
        }
        expect(run(ours)).toEqual(run(original));
      },
    ),
  );
});

const list = [
  { value: 'a', name: 'Ash' },
  { value: 'b', name: 'Beech' },
];

test.each([
  ['input', undefined, 'oak'],
  ['input', { props: { className: 'own', type: 'number' } }, 3],
  ['dropdown', { options: list, props: { id: 'own' } }, 'b'],
  ['dropdown', { options: list, fields: { name: 'value', value: 'name' } }, 'Beech'],
])('%s with %j draws the same markup', (name, options, value) => {
  function draw(lib) {
    const Editor = lib[name](options);
    return visibleMarkup(<Editor value={value} onValue={() => {}} />);
  }
  expect(draw(ours)).toBe(draw(original));
});

test.each([
  ['oak', 'elm'],
  ['1', '2'],
  [1, '2.5'],
  [0, '-3'],
  [null, '3'],
])('input on %p gives the same value for %p', (value, text) => {
  function run(lib, finish) {
    const Editor = lib.input();
    const onValue = jest.fn();
    const input = render(<Editor value={value} onValue={onValue} />).container.firstChild;
    input.value = text;
    finish(input);
    return onValue.mock.calls[0];
  }
  for (const finish of [
    fireEvent.blur,
    (input) => fireEvent.keyUp(input, { key: 'Enter', keyCode: 13 }),
  ]) {
    expect(run(ours, finish)).toEqual(run(original, finish));
    expect(run(ours, finish)).toHaveLength(1);
  }
});

test('missing options throw at the same call', () => {
  const options = { isEditing() {}, onActivate() {}, onValue() {} };
  for (const lib of [original, ours]) {
    for (const name of Object.keys(options)) {
      expect(() => lib.edit({ ...options, [name]: undefined })).toThrow(`Missing ${name}`);
    }
    expect(() => lib.edit(options)()).toThrow('Missing editor');
    expect(() => lib.dropdown()).toThrow();
  }
});
