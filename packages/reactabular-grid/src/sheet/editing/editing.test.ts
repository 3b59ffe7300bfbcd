import { insert, openSheet, remove, update } from '@test/sheet';

const columns = [
  { property: 'team' },
  { property: 'name' },
  { property: 'size', type: 'number', aggregate: 'sum' },
];
const rows = ['x', 'x', 'y', 'y'].map((team, id) => ({
  id,
  team,
  name: `n${id}`,
  size: 10 * (id + 1),
}));
const open = (options?) => openSheet({ columns, rows, ...options });

describe('a group row is never read or written', () => {
  const openGrouped = () =>
    open({ defaultState: { groupBy: ['team'], expanded: { ids: [], except: true } } });
  const SECOND_GROUP = { index: 3 };

  test.each([0, 2])("by Ctrl+D in a group's first row: %d", (id) => {
    const grid = openGrouped();
    grid.click(id, 'size');
    expect(grid.run('fillDown').step).toBeUndefined();
  });

  test.each([
    ['a paste', (grid) => grid.paste('1\n2\n3\n4'), [1, 2, 3, 4]],
    ['Ctrl+D', (grid) => grid.run('fillDown'), [10, 10, 10, 10]],
    ['Delete', (grid) => grid.run('clearCells'), [null, null, null, null]],
  ])('by %s over a range that starts on one', (_, act, sizes) => {
    const grid = openGrouped();
    grid.click({ index: 0 }, 'size');
    grid.shiftClick(3, 'size');
    expect(grid.copy()).toBe('10\n20\n30\n40');
    act(grid);
    expect([grid.values('size'), grid.state().notice]).toEqual([sizes, undefined]);
  });

  test('by a paste or a series that goes on past one', () => {
    const grid = openGrouped();
    grid.click(0, 'size');
    grid.paste('1\n2\n3\n4');
    expect(grid.values('size')).toEqual([1, 2, 3, 4]);
    grid.click(1, 'size');
    grid.enter(5);
    grid.click(0, 'size');
    grid.shiftClick(1, 'size');
    grid.dragFill(3, 'size');
    expect(grid.values('size')).toEqual([1, 5, 9, 13]);
  });

  test('with the cursor on one', () => {
    const grid = openGrouped();
    grid.click(SECOND_GROUP, 'size');
    grid.paste('1\n2');
    grid.enter(1);
    grid.dragFill(3, 'size');
    for (const type of ['clearCells', 'fillDown', 'fillSelection', 'fillToEnd', 'removeRows'])
      grid.run(type);
    expect([grid.rows(), grid.copy()]).toEqual([rows, undefined]);
  });

  test('by find, which opens a closed group for its rows', () => {
    const grid = open({ defaultState: { groupBy: ['team'] } });
    expect(grid.run('findNext', { search: { text: '70' } }).message).toBe('Not found');
    grid.run('findNext', { search: { text: 'n3' } });
    expect([grid.ids(), grid.cursor()]).toEqual([
      ['[x]', '[y]', 2, 3],
      [3, 'name'],
    ]);
  });
});

describe('undo', () => {
  test.each(['changes', 'rows'])(
    'skips a value that the owner has replaced, and says so: %s',
    (owner) => {
      const grid = open({ owner });
      grid.click(0, 'size');
      grid.paste('1\n2');
      grid.outside(update(1, { size: 99 }));
      grid.run('undo');
      expect(grid.values('size')).toEqual([10, 99, 30, 40]);
      expect(grid.state()).toMatchObject({
        announcement: '1 change undone',
        notice: {
          message: expect.stringContaining('1 change was skipped'),
          lines: ['Row 2, size'],
        },
      });
    },
  );

  test('and redo tell the owner, and redo skips a newer value too', () => {
    const onUndo = jest.fn();
    const onRedo = jest.fn();
    const grid = open({ onUndo, onRedo });
    grid.click(0, 'size');
    grid.paste('1\n2');
    grid.run('undo');
    grid.outside(update(0, { size: 99 }));
    grid.run('redo');
    expect(onUndo.mock.calls[0][0]).toHaveLength(2);
    expect(onRedo.mock.calls).toEqual([[[update(1, { size: 2 })]]]);
  });

  test('says so when the row is gone', () => {
    const grid = open();
    grid.click(0, 'size');
    grid.enter(1);
    grid.outside(remove(0));
    expect([grid.run('undo').step, grid.state().notice.message]).toEqual([
      undefined,
      expect.stringContaining('skipped'),
    ]);
  });

  test("takes back a server's correction of the user's own value", async () => {
    const grid = open({ owner: 'saves' });
    grid.click(0, 'name');
    grid.enter('oak');
    await grid.flush();
    grid.saves[0].resolve([{ id: 0, name: 'Oak' }]);
    await grid.flush();
    grid.run('undo');
    expect(grid.values('name')[0]).toBe('n0');
  });
});

describe('ticked rows', () => {
  const openTicked = (state?) =>
    open({ selectable: true, defaultState: { selection: { ids: [0, 2] }, ...state } });

  test('are copied and removed when the cursor is on one, also from other pages', () => {
    const grid = openTicked({ perPage: 2 });
    grid.click(0, 'name');
    expect(grid.copy()).toBe('x\tn0\t10\ny\tn2\t30');
    grid.run('removeRows');
    expect([grid.values('id'), grid.store.getSnapshot().selectedCount]).toEqual([[1, 3], 0]);
  });

  test('are not when it is on another row, in a range, or cutting', () => {
    const grid = openTicked();
    grid.click(1, 'name');
    expect(grid.copy()).toBe('n1');
    grid.click(0, 'name');
    expect(grid.copy({ isCut: true })).toBe('n0');
    grid.shiftClick(1, 'name');
    expect(grid.copy()).toBe('n0\nn1');
  });

  test('are not removed while a filter hides them', () => {
    const grid = openTicked({ where: { team: 'x' } });
    grid.click(0, 'name');
    grid.run('removeRows');
    expect(grid.values('id')).toEqual([1, 2, 3]);
  });
});

describe('a paste', () => {
  test.each([
    [
      'z\tOslo\t1\nz\tBonn\t2',
      [
        ['z', 'Oslo', 1],
        ['z', 'Bonn', 2],
      ],
    ],
    ['team\tname\nz\tOslo', [['z', 'Oslo', undefined]]],
  ])('into an empty grid makes rows: %j', (text, cells) => {
    const grid = open({ rows: [] });
    grid.paste(text);
    expect(grid.rows().map(({ team, name, size }) => [team, name, size])).toEqual(cells);
    expect(grid.cursor()).toEqual([grid.ids()[0], 'team']);
    expect(grid.selected()).toHaveLength(cells.flat().filter(Boolean).length);
    grid.run('undo');
    expect(grid.rows()).toEqual([]);
  });

  test('goes into the selected rows, and not into one that has come between them', () => {
    const grid = open();
    grid.click(0, 'size');
    grid.shiftClick(1, 'size');
    grid.outside(insert({ id: 9, size: 9 }, 1));
    grid.paste('1\n2\n3');
    expect(grid.values('size')).toEqual([1, 9, 2, 3, 40]);
  });

  test('names a refused cell by its row on the screen', () => {
    const grid = open({ defaultState: { groupBy: ['team'], expanded: { ids: [], except: true } } });
    grid.click(1, 'size');
    grid.paste('1\nx\n2\ny');
    expect(grid.state().notice.lines.map((line) => line.split(':')[0])).toEqual([
      'Row 5, size',
      'Row 7, size',
    ]);
  });
});

describe('a fill', () => {
  const blanks = [
    { id: 4, name: 'n4' },
    { id: 5, name: 'n5' },
  ];

  test('continues upward, or with Ctrl repeats, and selects what it covers', () => {
    const grid = open({ rows: [...blanks, ...rows] });
    grid.click(0, 'size');
    grid.shiftClick(1, 'size');
    grid.dragFill(5, 'size');
    expect([grid.values('size')[1], grid.selected()]).toEqual([0, ['5 size', '0 size', '1 size']]);
    grid.dragFill(3, 'size', { copies: true });
    expect(grid.values('size')).toEqual([undefined, 0, 10, 20, 0, 10]);
  });

  test.each([
    ['the last row', [], [50, 60]],
    [
      'a cell with a value',
      [
        { id: 6, size: 1 },
        { id: 7, name: 'n7' },
      ],
      [50, 60, 1, undefined],
    ],
    ['an empty row', [{ id: 6 }, { id: 7, name: 'n7' }], [50, 60, undefined, undefined]],
  ])('by a double click goes down to %s', (_, more, sizes) => {
    const grid = open({ rows: [...rows, ...blanks, ...more] });
    grid.click(2, 'size');
    grid.shiftClick(3, 'size');
    grid.run('fillToEnd');
    expect(grid.values('size').slice(4)).toEqual(sizes);
  });

  test("by Ctrl+Enter reads the value as each column's type, and lists what is refused", () => {
    const grid = open();
    const fillWith = (value) => {
      grid.run('startEdit');
      grid.run('updateEditor', { changed: { fillsSelection: true } });
      grid.run('commitEdit', { value });
    };
    grid.click(0, 'name');
    grid.shiftClick(1, 'size');
    fillWith('7');
    expect(grid.rows().slice(0, 2)).toMatchObject(Array(2).fill({ name: '7', size: 7 }));
    fillWith('x');
    expect([grid.values('name')[1], grid.state().notice.message]).toEqual([
      'x',
      '2 cells were not changed.',
    ]);
  });
});

test('an edit of a cell that has been locked meanwhile is refused with the reason', () => {
  const grid = open({ rowMeta: ({ size }) => ({ disabled: size === 0 }) });
  grid.click(0, 'name');
  grid.run('startEdit');
  grid.outside(update(0, { size: 0 }));
  grid.run('commitEdit', { value: 'late' });
  expect([grid.values('name')[0], grid.state().notice.message]).toEqual([
    'n0',
    expect.stringContaining('no longer'),
  ]);
});

describe('the next value after a Tab reaches no other record', () => {
  test('when the edit has put the row in a closed group', () => {
    const grid = open({ defaultState: { groupBy: ['team'] } });
    grid.store.toggleExpanded(grid.screen()[0].id);
    grid.draw();
    grid.click(0, 'team');
    grid.enter('z');
    grid.run('moveToNextCell', { direction: 1 });
    grid.enter('mine');
    expect(grid.values('name')).toEqual(['mine', 'n1', 'n2', 'n3']);
  });

  test('when the owner has removed the row', () => {
    const grid = open();
    grid.click(0, 'team');
    grid.run('moveToNextCell', { direction: 1 });
    grid.outside(remove(0));
    grid.enter('mine');
    expect([grid.values('name'), grid.state().notice.message]).toEqual([
      ['n1', 'n2', 'n3'],
      expect.stringContaining('is gone'),
    ]);
  });
});

test('the rows that come with a conflict are shown, and the next save has their version', async () => {
  const grid = open({ owner: 'saves' });
  grid.click(0, 'name');
  grid.enter('mine');
  await grid.flush();
  grid.saves[0].reject(
    Object.assign(new Error('Changed.'), { rows: [{ id: 0, name: 'theirs', version: 2 }] }),
  );
  await grid.flush();
  expect(grid.values('name')[0]).toBe('theirs');
  grid.enter('mine');
  await grid.flush();
  expect(grid.saves[1].rows).toMatchObject([{ name: 'mine', version: 2 }]);
});
