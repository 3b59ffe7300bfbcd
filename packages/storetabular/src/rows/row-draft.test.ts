import { applyChanges } from './apply-changes';
import { RowSet } from './row-set';

const start = () => RowSet.from([{ id: 'first' }, { id: 'last' }], (row) => row.id);
const ids = Array.from({ length: 3000 }, (_, id) => id);

test.each([
  ['before the same row', () => 'last', ids],
  ['before the one before', (id) => (id > 0 ? id - 1 : 'last'), ids.toReversed()],
])(
  'thousands of rows inserted %s keep their order, and their positions ascend',
  (_, before, order) => {
    const changes = ids.map((id) => ({ type: 'insert', row: { id }, before: before(id) }));
    const rows = applyChanges(start(), changes, 'id');
    expect(rows.toArray().map(({ id }) => id)).toEqual(['first', ...order, 'last']);
    const positions = Array.from(rows.order, (slot) => rows.positionOf(slot));
    expect(
      positions.filter((position, index) => !(position > (positions[index - 1] ?? -Infinity))),
    ).toEqual([]);
  },
);

test('a rolling log uses the slots of its removed rows again', () => {
  let rows = start();
  for (const id of ids) {
    const oldest = { type: 'remove', id: rows.at(rows.order.at(0)).id };
    rows = applyChanges(rows, [oldest, { type: 'insert', row: { id } }], 'id');
  }
  expect([rows.toArray(), rows.data.blocks.flat().length]).toEqual([
    [{ id: 2998 }, { id: 2999 }],
    2,
  ]);
});
