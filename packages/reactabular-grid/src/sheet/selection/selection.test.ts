import { insert, openSheet, remove, update } from '@test/sheet';

const columns = [{ property: 'a' }, { property: 'b' }, { property: 'c' }];
const makeRows = (length) =>
  Array.from({ length }, (_, id) => ({ id, a: id, b: `b${id}`, c: 'c' }));
const byA = { sort: [{ property: 'a', direction: 'asc' }] };
const open = (length = 5, options?) =>
  openSheet({ columns, rows: makeRows(length), defaultState: byA, ...options });

describe('a range stays on its records', () => {
  function openWithRange(length?) {
    const grid = open(length);
    grid.click(1, 'b');
    grid.shiftClick(2, 'b');
    return grid;
  }

  test.each([
    ['sorts in above it', insert({ id: 'new', a: -1 })],
    ['sorts into its middle', insert({ id: 'new', a: 1.5 })],
    ['leaves from above it', remove(0)],
    ['of its own is sorted far away', update(2, { a: 999 })],
  ])('when a row %s', (_, change) => {
    const grid = openWithRange(100);
    grid.outside(change);
    expect([grid.selected(), grid.cursor(), grid.copy()]).toEqual([
      ['1 b', '2 b'],
      [1, 'b'],
      'b1\nb2',
    ]);
  });

  test("when the cursor's row is removed", () => {
    const grid = openWithRange();
    grid.outside(remove(1));
    expect([grid.selected(), grid.cursor()]).toEqual([['2 b'], [2, 'b']]);
  });

  test('and on its columns, when they move', () => {
    const grid = openWithRange();
    grid.shiftClick(1, 'c');
    grid.showColumns('c', 'a', 'b');
    expect([grid.selected(), grid.cursor()]).toEqual([
      ['1 c', '1 b'],
      [1, 'b'],
    ]);
  });

  test('however long it is', () => {
    const grid = open(5000);
    grid.run('selectAll');
    grid.outside(insert({ id: 'new', a: 7.5, b: 'kept' }), update(3, { a: 9999 }));
    grid.run('clearCells');
    expect(grid.values('b').filter(Boolean)).toEqual(['kept']);
  });

  test('until the user asks for another order', () => {
    const grid = openWithRange();
    grid.setState({ sort: [{ property: 'a', direction: 'desc' }] });
    expect(grid.selected()).toEqual(['4 b']);
  });
});

test('when an update takes the row away, up and down go on from where it was, and typing follows it', () => {
  const afterUpdate = () => {
    const grid = open(100);
    grid.click(5, 'b');
    grid.outside(update(5, { a: 999 }));
    return grid;
  };
  const cursorAfter = (key) => {
    const grid = afterUpdate();
    grid.press(key);
    return grid.cursor();
  };
  expect(['ArrowDown', 'ArrowUp', 'ArrowRight'].map(cursorAfter)).toEqual([
    [6, 'b'],
    [4, 'b'],
    [5, 'c'],
  ]);
  const grid = afterUpdate();
  grid.enter('mine');
  expect(grid.values('b').indexOf('mine')).toBe(5);
});

describe('the row of an open editor holds still until the edit ends', () => {
  const grouped = { groupBy: ['c'], expanded: { ids: [], except: true } };
  const pushOut = [7, 8, 9].map((at) => insert({ id: `n${at}`, a: -at }));

  test.each([
    ['is sorted away', byA, [update(2, { a: 999 })], [1, 2, 3]],
    ['is filtered out', { where: { c: 'c' } }, [update(2, { c: 'x' })], [1, 2, 3]],
    ['changes its group', grouped, [update(2, { c: 'x' })], [1, 2, 3]],
    ['is moved by the owner', {}, [remove(2), insert({ id: 2, a: 2 })], [1, 2, 3]],
    ['is pushed to the next page', { ...byA, perPage: 5 }, pushOut, [1, 2]],
  ])('when it %s', (_, defaultState, changes, neighbors) => {
    const grid = open(100, { defaultState });
    const around = () => grid.ids().slice(grid.ids().indexOf(1)).slice(0, 3);
    grid.click(2, 'b');
    grid.run('startEdit');
    grid.outside(...changes);
    expect([around(), grid.cursor()]).toEqual([neighbors, [2, 'b']]);
    grid.run('cancelEdit');
    expect(around()).not.toContain(2);
  });

  test('and stays there once it is edited', () => {
    const grid = open(100);
    grid.click(2, 'b');
    grid.run('startEdit');
    grid.outside(update(2, { a: 999 }));
    grid.run('commitEdit', { value: 'mine' });
    grid.run('moveToNextRow', { direction: 1 });
    expect([grid.screen()[2], grid.cursor()]).toEqual([
      { id: 2, a: 999, b: 'mine', c: 'c' },
      [3, 'b'],
    ]);
  });
});

describe('several ranges', () => {
  function openWith(...cells) {
    const grid = open();
    cells.forEach(([id, property], at) => (at === 0 ? grid.click : grid.ctrlClick)(id, property));
    return grid;
  }

  test('are copied as one block if they share their rows or their columns', () => {
    expect(openWith([3, 'b'], [1, 'b']).copy()).toBe('b1\nb3');
    expect(openWith([1, 'c'], [1, 'a']).copy({ headers: true })).toBe('a\tc\n1\tc');
    const grid = openWith([1, 'a'], [2, 'b']);
    expect([grid.copy(), grid.state().notice.message]).toEqual([
      undefined,
      expect.stringContaining('same rows'),
    ]);
  });

  test('all take one pasted value, as one step', () => {
    const grid = openWith([0, 'b'], [2, 'c'], [0, 'b']);
    const { step } = grid.paste('x');
    expect(step.changes).toEqual([update(0, { b: 'x' }), update(2, { c: 'x' })]);
  });

  test('lose the cell that is deselected, and the cursor stays in the rest', () => {
    const grid = openWith([0, 'a']);
    grid.shiftClick(1, 'b');
    grid.run('deselect', { place: grid.placeOf(0, 'a') });
    expect([grid.selected(), grid.cursor()]).toEqual([
      ['0 b', '1 a', '1 b'],
      [1, 'a'],
    ]);
  });
});

test('Enter returns to the column where Tabs began, unless another move came between', () => {
  const grid = open();
  const tab = () => grid.run('moveToNextCell', { direction: 1 });
  const enter = () => grid.run('moveToNextRow', { direction: 1 });
  grid.click(0, 'a');
  tab();
  tab();
  enter();
  expect(grid.cursor()).toEqual([1, 'a']);
  tab();
  grid.press('ArrowDown');
  enter();
  expect(grid.cursor()).toEqual([3, 'b']);
});

test('rows with no id, or with the same, are selected by their places', () => {
  for (const id of [undefined, 7]) {
    const grid = openSheet({ columns, rows: ['x', 'y', 'z'].map((a) => ({ id, a })) });
    grid.click({ index: 1 }, 'a');
    grid.press('ArrowDown', { isExtending: true });
    expect([grid.copy(), grid.selected().length]).toEqual(['y\nz', 2]);
  }
});
