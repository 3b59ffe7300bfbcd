import { pickWhere, replaceWhere } from '../rows';

const either = { $or: [{ size: 1 }, { size: 2 }] };
const shared = { $or: [{ size: 3 }, { kind: 'elm' }] };
const where = Object.freeze({
  size: { $gt: 0 },
  kind: 'oak',
  $and: Object.freeze([either, shared]),
});

test('picks the conditions that name no other property', () => {
  expect(pickWhere(where, 'size')).toEqual({ size: { $gt: 0 }, $and: [either] });
  expect(pickWhere(where, 'kind')).toEqual({ kind: 'oak' });
  expect(pickWhere(either, 'size')).toEqual(either);
  expect(pickWhere(where, 'constructor')).toEqual({});
});

test('replaces or removes them, and keeps the rest', () => {
  expect(replaceWhere(where, 'size')).toEqual({ kind: 'oak', $and: [shared] });
  expect(replaceWhere({ $and: [either] }, 'size', { size: 5 })).toEqual({ size: 5 });
  const kinds = { $or: [{ kind: 'a' }, { kind: 'b' }] };
  expect(replaceWhere(where, 'kind', { $and: [kinds] })).toEqual({
    size: { $gt: 0 },
    $and: [either, shared, kinds],
  });
});
