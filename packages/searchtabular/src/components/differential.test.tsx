import { visibleMarkup } from '@test/markup';
import { quietConsole } from '@test/quiet-console';
import { fireEvent, render } from '@testing-library/react';
import fc from 'fast-check';
import * as original from 'original-searchtabular';
import * as ours from 'searchtabular';

// React warns of the originals' default props.
beforeEach(() => quietConsole('error'));

const column = fc.record(
  {
    header: fc.constantFrom({}, { label: 'Label' }),
    filterable: fc.boolean(),
    filterPlaceholder: fc.constant('Type'),
  },
  { requiredKeys: [] },
);
const columns = fc
  .array(fc.tuple(column, fc.boolean()), { maxLength: 3 })
  .map((all) =>
    all.map(([rest, named], index) => ({ ...rest, ...(named && { property: `p${index}` }) })),
  );
const query = fc.dictionary(fc.constantFrom('all', 'p0', 'p1'), fc.string());

test.each(['Field', 'Columns'])('%s draws the same markup', (name) => {
  fc.assert(
    fc.property(columns, query, fc.constantFrom(undefined, 'p1'), (columns, query, column) => {
      const draw = ({ [name]: Control }) =>
        visibleMarkup(
          <Control columns={columns} query={query} column={column} onChange={() => {}} />,
        );
      expect(draw(ours)).toBe(draw(original));
    }),
  );
});

test.each(['Field', 'Columns'])('%s reports the same changes', (name) => {
  function calls({ [name]: Control }) {
    const log = jest.fn();
    const { container } = render(
      <Control
        columns={['a', 'b'].map((property) => ({ property, header: { label: property } }))}
        query={{ all: 'x', b: 'y' }}
        onChange={log}
        onColumnChange={log}
      />,
    );
    for (const control of container.querySelectorAll('input, select')) {
      fireEvent.change(control, { target: { value: 'b' } });
    }
    return log.mock.calls;
  }
  expect(calls(ours)).toEqual(calls(original));
  expect(calls(ours).length).toBeGreaterThan(1);
});

test('highlightValue draws the same markup', () => {
  const text = fc.string({ unit: fc.constantFrom(...'abA<') });
  const classNames = fc.constantFrom(undefined, { searchResult: 'r', highlight: 'h' });
  fc.assert(
    fc.property(
      fc.oneof(text, fc.nat(), fc.array(text)),
      fc.constantFrom('', 'a', 'ab', '1'),
      classNames,
      (value, query, names) => {
        // The original forgets the class names for the items of an array.
        fc.pre(!(names && Array.isArray(value)));
        const found = ours.matches({ value, query });
        const draw = (lib) => visibleMarkup(<p>{lib.highlightValue(value, found, 0, names)}</p>);
        expect(draw(ours)).toBe(draw(original));
      },
    ),
  );
});
