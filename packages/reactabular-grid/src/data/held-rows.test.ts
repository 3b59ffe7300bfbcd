import { emptyHistory, record } from 'edittabular';
import fc from 'fast-check';
import { hold, release, withGhosts } from './held-rows';

const view = { idField: 'id', props: {}, table: { state: { sort: [{}], search: {}, where: {} } } };
const first = Array.from({ length: 12 }, (_, id) => ({ id, size: (id * 5) % 12 }));
const sorted = (rows) => rows.toSorted((a, b) => a.size - b.size);

test('through any edits and copies by the owner, rows keep their places and show their values', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(11), fc.nat(99), fc.boolean())), (edits) => {
      let held = hold(first, new Map(), 'id', undefined);
      for (const [id, size, isCopied] of edits) {
        const step = record({
          history: emptyHistory,
          changes: [{ type: 'update', id, values: { size } }],
        })(held.rows);
        const ghosts = withGhosts(held.ghosts, view, { before: held.rows, step });
        held = hold(
          isCopied ? step.rows.map((row) => ({ ...row })) : step.rows,
          ghosts,
          'id',
          held,
        );
        expect(release(sorted(held.base), held, 'id', (row) => row)).toEqual(
          sorted(first).map((row) => held.rows[row.id]),
        );
      }
    }),
  );
});

test('a plain edit leaves the rows to sort the same array', () => {
  const step = record({
    history: emptyHistory,
    changes: [{ type: 'update', id: 3, values: { size: 99 } }],
  })(first);
  const ghosts = withGhosts(new Map(), view, { before: first, step });
  expect(hold(step.rows, ghosts, 'id', hold(first, new Map(), 'id', undefined)).base).toBe(first);
});
