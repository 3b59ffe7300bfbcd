import { deepFreeze } from '@test/deep-freeze';
import { visibleMarkup } from '@test/markup';
import { quietConsole } from '@test/quiet-console';
import { render } from '@testing-library/react';
import fc from 'fast-check';
import { List } from 'immutable';
import cloneDeep from 'lodash/cloneDeep';
import * as original from 'original-reactabular-table';
import { createRef } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import * as ours from 'reactabular-table';

// React warns of the original's legacy context, and the original of missing keys.
beforeEach(() => ['error', 'warn'].forEach(quietConsole));

const optional = (shape) => fc.record(shape, { requiredKeys: [], noNullPrototype: true });
const props = optional({
  className: fc.constantFrom('a', 'b c', undefined),
  style: fc.constantFrom({ color: 'red' }, { color: 'blue', width: 1 }, { width: undefined }),
  title: fc.constantFrom('x', 'y', null, undefined),
});
const describeCall = (value, { column, rowData, ...extra }) =>
  JSON.stringify([value, Object.entries(extra).sort(), column.unit, rowData?.id]);
const transforms = fc.array(
  fc.oneof(
    props.map((given) => () => cloneDeep(given)),
    fc.constantFrom(
      (value, extra) => ({ 'data-call': describeCall(value, extra) }),
      () => ({ children: <i>first</i> }),
      () => ({ children: <i>second</i> }),
    ),
  ),
  { maxLength: 3 },
);
const formatters = fc.array(
  fc.constantFrom(describeCall, (value) => `(${value})`),
  { maxLength: 2 },
);
const property = fc.constantFrom('a', 'b', 'c.d');
const section = { property, props, transforms, formatters };
const column = optional({
  property,
  props,
  unit: fc.constant('kg'),
  header: optional({ ...section, label: fc.string() }),
  cell: optional(section),
});
const value = fc.constantFrom('oak', 0, 5, '', null, true);
const rows = fc
  .array(
    optional({
      a: value,
      b: value,
      _b: fc.constantFrom('resolved', null),
      'c.d': value,
      _index: fc.integer({ min: 1, max: 9 }),
    }),
    { maxLength: 3 },
  )
  .map((all) => all.map((row, id) => ({ id, ...row })));

test('a table draws the same markup', () => {
  const renderers = fc.constantFrom(
    {},
    { renderers: { body: { cell: 'th' } } },
    { components: { header: { cell: 'td' } } },
  );
  const rowKey = fc.constantFrom('id', ({ rowData, rowIndex }) => `${rowData.id}/${rowIndex}`);
  const onRow = (row, extra) => ({ title: JSON.stringify([row.id, row.length, extra]) });

  fc.assert(
    fc.property(
      fc.array(column, { maxLength: 3 }),
      rows,
      renderers,
      rowKey,
      fc.boolean(),
      (columns, rows, renderers, rowKey, twice) => {
        const draw = ({ Provider, Header, Body }, columns) =>
          visibleMarkup(
            <Provider columns={columns} className="table" {...renderers}>
              <Header id="head" onRow={onRow} headerRows={twice ? [columns, columns] : undefined}>
                <tr />
              </Header>
              <Body id="body" rows={rows} rowKey={rowKey} onRow={onRow} />
            </Provider>,
          );
        const expected = draw(original, cloneDeep(columns));
        expect(draw(ours, deepFreeze(columns))).toBe(expected);
      },
    ),
  );
});

test('mergeProps', () => {
  fc.assert(
    fc.property(fc.array(fc.option(props, { nil: undefined })), (sources) => {
      const expected = original.mergeProps(...cloneDeep(sources));
      expect(ours.mergeProps(...deepFreeze(sources))).toEqual(expected);
    }),
  );
});

test('evaluateTransforms and evaluateFormatters', () => {
  fc.assert(
    fc.property(transforms, formatters, value, (transforms, formatters, value) => {
      const extra = { column: {} };
      const run = (lib) => {
        const { children, ...rest } = lib.evaluateTransforms(transforms, value, extra);
        return [rest, children?.props, lib.evaluateFormatters(formatters)(value, extra)];
      };
      expect(run(ours)).toEqual(run(original));
    }),
  );
});

test('columnsAreEqual', () => {
  const columns = fc.array(optional({ property, format: fc.constantFrom(String, Number, 1) }), {
    maxLength: 1,
  });
  fc.assert(
    fc.property(columns, columns, (a, b) => {
      expect(ours.columnsAreEqual(a, b)).toBe(original.columnsAreEqual(a, b));
    }),
  );
});

test('resolveRowKey', () => {
  const rowData = fc.oneof(optional({ id: value }), fc.array(value));
  fc.assert(
    fc.property(
      rowData,
      fc.nat(),
      fc.constantFrom('id', 0, undefined, ({ rowIndex }) => -rowIndex),
      (rowData, rowIndex, rowKey) => {
        const options = { rowData, rowIndex, rowKey };
        expect(ours.resolveRowKey(options)).toBe(original.resolveRowKey(options));
      },
    ),
  );
});

describe('loose input that the original accepts', () => {
  const columns = [{ property: 'a', header: { label: 'A' } }];
  const rows = [{ id: 1, a: 'oak' }];

  test.each([
    ['lists as rows and columns', { columns: List(columns) }, {}, { rows: List(rows) }],
    ['lists as header rows', {}, { headerRows: List([List(columns)]) }, {}],
    ['false as header rows', {}, { headerRows: false }, {}],
    ['false as the table renderer', { renderers: { table: false } }, {}, {}],
    ['false as components', { components: false, renderers: { body: { cell: 'th' } } }, {}, {}],
    [
      'components beside a table renderer',
      { components: { body: { cell: 'th' } }, renderers: { table: 'div' } },
      {},
      {},
    ],
  ])('%s', (_, table, header, body) => {
    const draw = ({ Provider, Header, Body }) =>
      renderToStaticMarkup(
        <Provider columns={columns} {...table}>
          <Header {...header} />
          <Body rows={rows} rowKey="id" {...body} />
        </Provider>,
      );
    expect(draw(ours)).toBe(draw(original));
  });

  test.each([undefined, null, false])('%s as the columns, while they load', (missing) => {
    const draw = ({ Provider, Body }) =>
      renderToStaticMarkup(
        <Provider columns={missing}>
          <Body rows={[]} rowKey="id" />
        </Provider>,
      );
    expect(draw(ours)).toBe(draw(original));
  });

  test.each([
    ['the original', original],
    ['ours', ours],
  ])('in %s, the ref of a section has its element at `ref`', (_, { Provider, Header, Body }) => {
    const header = createRef();
    const body = createRef();
    const { container } = render(
      <Provider columns={columns}>
        <Header ref={header} />
        <Body ref={body} rows={rows} rowKey="id" />
      </Provider>,
    );
    expect(header.current.ref).toBe(container.querySelector('thead'));
    expect(body.current.ref).toBe(container.querySelector('tbody'));
  });
});
