import { rowHandle } from 'reactabular-dnd';

test('a tree needs its rows', () => {
  expect(() => rowHandle({ onMove() {}, tree: true })).toThrow('rowHandle: Missing rows');
});
