import { deepFreeze } from '@test/deep-freeze';
import fc from 'fast-check';
import { arrangeColumns, layoutColumns, orderAfterMove } from '.';

const leaf = (property, rest?) => ({ property, ...rest });
const group = (label, ...children) => ({ header: { label }, children });
const outline = (columns) =>
  columns
    .map((one) => (one.children ? `${one.header.label}(${outline(one.children)})` : one.property))
    .join(' ');
const columns = deepFreeze([
  leaf('a'),
  group('G', leaf('b'), leaf('c')),
  leaf('d'),
  leaf('constructor'),
]);

describe('arrangeColumns', () => {
  test('orders siblings at each level, and leaves a column that the order does not know in its place', () => {
    expect(outline(arrangeColumns({ order: ['d', 'gone', 'c', 'b', 'a'] })(columns))).toBe(
      'd G(c b) a constructor',
    );
  });

  test('sets widths within their limits, and visibility, and keeps other columns the same objects', () => {
    const given = [leaf('a', { maxWidth: 90 }), leaf('b', { id: 'own' }), leaf('constructor'), {}];
    const arranged = arrangeColumns({ widths: { a: 300 }, visibility: { own: false } })(given);
    expect(arranged.slice(0, 2)).toMatchObject([{ width: 90 }, { visible: false }]);
    expect([arranged[2] === given[2], arranged[3] === given[3]]).toEqual([true, true]);
  });
});

describe('orderAfterMove', () => {
  const moved = (move) =>
    outline(arrangeColumns({ order: orderAfterMove({ columns, ...move }) })(columns));

  test.each([
    [{ sourceId: 'a', targetId: 'd' }, 'G(b c) d a constructor'],
    [{ sourceId: 'a', targetId: 'd', place: 'before' }, 'G(b c) a d constructor'],
    [{ sourceId: 'G', targetId: 'a' }, 'G(b c) a d constructor'],
    [{ sourceId: 'c', targetId: 'b' }, 'a G(c b) d constructor'],
    [{ sourceId: 'c', targetId: 'a' }, 'a G(b c) d constructor'],
  ])('%j gives %s', (move, result) => expect(moved(move)).toBe(result));

  test('no run of moves loses or doubles a column', () => {
    const id = fc.constantFrom('a', 'b', 'c', 'd', 'G', 'none');
    fc.assert(
      fc.property(fc.array(fc.record({ sourceId: id, targetId: id })), (moves) => {
        const last = moves.reduce(
          (now, move) =>
            arrangeColumns({ order: orderAfterMove({ columns: now, ...move }) })(columns),
          columns,
        );
        expect(outline(last).match(/\w+/g).sort()).toEqual(outline(columns).match(/\w+/g).sort());
      }),
    );
  });
});

describe('layoutColumns', () => {
  test('drops hidden columns, and groups with nothing to show', () => {
    const arranged = arrangeColumns({ visibility: { b: false, c: false, d: false } })(columns);
    expect(outline(layoutColumns()(arranged))).toBe('a constructor');
  });

  test('moves pinned columns to their edges, and splits a group that has both kinds', () => {
    const given = [
      leaf('a', { pinned: 'right' }),
      group('G', leaf('b'), leaf('c', { pinned: 'left' })),
      leaf('d'),
    ];
    expect(outline(layoutColumns()(given))).toBe('G(c) G(b) d a');
  });

  test("stands each pinned column past the ones before, and keeps the column's own props", () => {
    const [pinned, , , right, last] = layoutColumns()([
      {
        ...group('G', leaf('a', { width: 70 }), leaf('b', { props: { className: 'own' } })),
        pinned: 'left',
      },
      leaf('c'),
      leaf('d'),
      leaf('e', { pinned: 'right' }),
      leaf('f', { pinned: 'right', width: 30 }),
    ]);
    expect(
      [pinned, pinned.children[1], right, last].map(({ props }) => [props.className, props.style]),
    ).toEqual([
      ['pinned-left pinned-edge', { insetInlineStart: 'var(--pinned-offset-0, 0px)' }],
      ['own pinned-left pinned-edge', { insetInlineStart: 'var(--pinned-offset-1, 70px)' }],
      ['pinned-right pinned-edge', { insetInlineEnd: 'var(--pinned-offset-4, 30px)' }],
      ['pinned-right', { insetInlineEnd: 'var(--pinned-offset-5, 0px)' }],
    ]);
  });
});

test('a nested group moves without its namesake under another parent', () => {
  const year = (label, a, b) => group(label, group('Q1', leaf(a)), group('Q2', leaf(b)));
  const years = [year('2023', 'a', 'b'), year('2024', 'c', 'd')];
  const order = orderAfterMove({
    columns: arrangeColumns()(years),
    sourceId: '2024/Q2',
    targetId: '2024/Q1',
  });
  expect(outline(arrangeColumns({ order })(years))).toBe('2023(Q1(a) Q2(b)) 2024(Q2(d) Q1(c))');
});
