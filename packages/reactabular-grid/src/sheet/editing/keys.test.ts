import { openSheet } from '@test/sheet';

const rows = [
  { code: 'AMS', city: 'Amsterdam' },
  { code: 'BER', city: 'Berlin' },
];
const open = (keyColumn?, options?) =>
  openSheet({
    columns: [{ property: 'code', ...keyColumn }, { property: 'city' }],
    rows,
    idField: 'code',
    ...options,
  });
const OSLO = { code: 'OSL', city: 'Oslo' };

/** Adds a row after the first, and types its city. */
function addRow(grid) {
  grid.click('AMS', 'city');
  grid.run('insertRow', { side: 'below' });
  grid.enter('Oslo');
  grid.press('ArrowLeft');
}

describe.each(['changes', 'rows'])("a new row's key, with %s", (owner) => {
  test('can be typed, corrected and undone, and the row keeps its place and its values', () => {
    const grid = open({}, { owner });
    addRow(grid);
    grid.enter('OLS');
    grid.enter(' OSL ');
    expect([grid.rows(), grid.cursor()]).toEqual([
      [rows[0], OSLO, rows[1]],
      ['OSL', 'code'],
    ]);
    for (let steps = 0; steps < 4; steps++) grid.run('undo');
    expect(grid.rows()).toEqual(rows);
    for (let steps = 0; steps < 4; steps++) grid.run('redo');
    expect(grid.rows()).toEqual([rows[0], OSLO, rows[1]]);
  });

  test('can be pasted, unless it is taken or not valid', () => {
    const grid = open({ validate: (code) => code.length === 3 || 'Three letters.' }, { owner });
    grid.click('BER', 'code');
    grid.paste('BER\tBerlin\nOSL\tOslo\nOSL\tAgain\nAMS\tAgain\nLONG\tLondon');
    expect(grid.values('code').map((code) => code.slice(0, 4))).toEqual([
      'AMS',
      'BER',
      'OSL',
      'new-',
      'new-',
      'new-',
    ]);
    expect(grid.state().notice.lines).toEqual([
      'Row 4, code: Another row has this key. Received “OSL”.',
      'Row 5, code: Another row has this key. Received “AMS”.',
      'Row 6, code: Three letters. Received “LONG”.',
    ]);
  });
});

test('the key of a row that was there is never edited, nor any in a read-only column', () => {
  const grid = open();
  grid.click('AMS', 'code');
  grid.enter('XXX');
  grid.paste('XXX');
  expect(grid.rows()).toEqual(rows);

  const locked = open({ editable: false });
  addRow(locked);
  locked.paste('OSL');
  expect(locked.values('code')[1]).toMatch(/^new-/);
});

test('an empty grid takes its keys from a paste, as numbers in a number column', () => {
  const grid = open({ type: 'number' }, { rows: [] });
  grid.paste('2\tOslo\n1\tBonn\n7\tRiga');
  expect([grid.rows(), grid.state().notice]).toEqual([
    [
      { code: 2, city: 'Oslo' },
      { code: 1, city: 'Bonn' },
      { code: 7, city: 'Riga' },
    ],
    undefined,
  ]);
});

test('a pasted row with no key gets a number that no other has', () => {
  const grid = open({ type: 'number' }, { rows: [] });
  grid.paste('\tOslo\n1\tBonn');
  expect(grid.values('code')).toEqual([3, 1]);
});

test('in a tree, children follow their parent to its key', () => {
  const grid = open({}, { tree: true });
  addRow(grid);
  grid.outside({ type: 'insert', row: { code: 'TRF', parent: grid.cursor()[0] } });
  grid.enter('OSL');
  expect(grid.rows().at(-1)).toEqual({ code: 'TRF', parent: 'OSL' });
});

describe('with the save callbacks', () => {
  const sent = (grid) => grid.saves.map(({ changes }) => changes);

  test('a row is not sent before it has its key, if the column is editable', async () => {
    const grid = open({ editable: true }, { owner: 'saves and rows' });
    addRow(grid);
    await grid.flush();
    expect([grid.values('city')[1], grid.saves, grid.ownersRows()]).toEqual(['Oslo', [], rows]);
    grid.enter('OSL');
    await grid.flush();
    grid.saves[0].resolve();
    await grid.flush();
    expect(sent(grid)).toEqual([[{ type: 'insert', row: OSLO, before: 'BER' }]]);
    expect(grid.ownersRows()).toEqual([rows[0], OSLO, rows[1]]);
  });

  test('a key that the server refuses can be typed again, and nothing else is lost', async () => {
    const grid = open({ editable: true }, { owner: 'saves' });
    addRow(grid);
    grid.enter('BAD');
    await grid.flush();
    grid.saves[0].reject(new Error('Taken.'));
    await grid.flush();
    grid.enter('OSL');
    expect(grid.rows()).toEqual([rows[0], OSLO, rows[1]]);
  });

  test('a saved row is removed only once the one with its new key has been created', async () => {
    const grid = open({}, { owner: 'saves' });
    addRow(grid);
    grid.enter('BAD');
    for (const index of [0, 1, 2]) {
      await grid.flush();
      grid.saves[index][index < 2 ? 'resolve' : 'reject']();
    }
    await grid.flush();
    expect(sent(grid).map(([{ type }]) => type)).toEqual(['insert', 'update', 'insert']);
    expect(grid.values('city')).toEqual(['Amsterdam', 'Oslo', 'Berlin']);
  });
});

test.each([true, undefined])(
  'what is typed after a key outlasts its refusal, with editable: %s',
  async (editable) => {
    const grid = open({ editable }, { owner: 'saves' });
    grid.run('insertRow', { side: 'end' });
    grid.enter('BAD');
    grid.press('ArrowRight');
    grid.enter('Oslo');
    grid.run('startEdit');
    for (let index = 0; index < 3; index++) {
      await grid.flush();
      const save = grid.saves[index];
      save?.[save.rows[0].code === 'BAD' ? 'reject' : 'resolve']();
    }
    await grid.flush();
    expect(grid.rows()[2]).toEqual({ code: expect.stringMatching(/^new-/), city: 'Oslo' });
    expect([grid.cursor()[0], Boolean(grid.state().editor)]).toEqual([grid.rows()[2].code, true]);
  },
);

test.each([
  { sort: [{ property: 'code', direction: 'asc' }] },
  { where: { code: { $ne: 'ZRH', $lt: 'C' } } },
])('a new row stays beside its neighbor under %j', (defaultState) => {
  const grid = open({}, { defaultState });
  addRow(grid);
  expect(grid.ids()[1]).toMatch(/^new-/);
  grid.enter('ZRH');
  expect([grid.ids(), grid.store.getSnapshot().state]).toMatchObject([
    ['AMS', 'ZRH', 'BER'],
    defaultState,
  ]);
});
