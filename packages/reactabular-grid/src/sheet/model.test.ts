// Random gestures, queries, outside updates and saves, checked after each against an oracle.
import { insert, openSheet, remove, update } from '@test/sheet';
import { Oracle } from '@test/sheet-oracle';
import { manualScheduler } from '@test/store/manual-scheduler';
import { createRandom } from '@test/store/random-tables';
import { isGroupRow } from 'grouptabular';

const FIRST_SEED = Number(process.env.SEED ?? 1);
const RUNS = Number(process.env.RUNS ?? 48);
const ACTIONS = 120;

const OWNERS = ['changes', 'rows', 'saves', 'saves and rows'];
const PROPERTIES = ['kind', 'size', 'rank'];
const columns = PROPERTIES.map((property) => ({ property, type: 'number', aggregate: 'sum' }));

function createWorld(seed) {
  const random = createRandom(seed);
  const owner = OWNERS[seed % OWNERS.length];
  let lastValue = 1000;
  let lastId = 0;
  const newRow = (id) =>
    Object.freeze({ id, kind: random.below(3), size: random.below(90), rank: random.below(90) });
  const rows = Array.from({ length: random.oneOf([3, 12, 90]) }, () => newRow(++lastId));
  // With a scheduler, the table works in the background, as a large one does.
  const scheduler = seed % 3 === 0 ? manualScheduler(30) : undefined;
  const host = scheduler && { scheduler, maxSmallCells: 0 };
  return {
    random,
    owner,
    scheduler,
    newRow,
    grid: openSheet({ owner, columns, rows, host }),
    oracle: new Oracle(rows, PROPERTIES, owner.includes('saves')),
    /** Every value that is typed is a new one, so that none can be taken for another. */
    nextValue: () => ++lastValue,
    /** These count down, as the grid numbers its own new rows up from the largest id. */
    nextServerId: () => 1_000_000 - ++lastId,
    /** What the user has selected, as `{ ids, properties }`, and the cell that they clicked last. */
    ranges: [],
    cursor: undefined,
    isEditing: false,
  };
}

const dataIds = (rows) => rows.filter((row) => !isGroupRow(row)).map(({ id }) => id);
const between = (items, a, b) => items.slice(Math.min(a, b), Math.max(a, b) + 1);
const cellsOf = (ids, properties) => ids.flatMap((id) => properties.map((name) => [id, name]));

function select(world, type) {
  const { grid, random } = world;
  const screen = grid.screen();
  if (screen.length === 0) return;
  const from = { row: random.below(screen.length), column: random.below(3) };
  const row = Math.max(
    0,
    Math.min(screen.length - 1, from.row + random.oneOf([0, 0, 1, 3, -4, 40])),
  );
  const to = { row, column: random.below(3) };
  grid.run(type, { place: from });
  grid.run('extendTo', { place: to });
  const range = {
    ids: between(screen, from.row, to.row).map(({ id }) => id),
    properties: between(PROPERTIES, from.column, to.column),
  };
  world.ranges = [...(type === 'addRange' ? world.ranges : []), range];
  world.cursor = [screen[from.row].id, PROPERTIES[from.column]];
}

/** The data rows of a range that are on the screen, in their order there. */
const shownIds = ({ grid }, { ids }) => dataIds(grid.screen()).filter((id) => ids.includes(id));

function selectedCells(world) {
  const cells = world.ranges.flatMap((range) => cellsOf(shownIds(world, range), range.properties));
  return [...new Map(cells.map((cell) => [cell.join(), cell])).values()];
}

const valueAt = ({ oracle }, id, property) => oracle.rows.get(id)[property];

/** The rows that the grid has added, which only it can name. */
const addedRows = ({ grid, oracle }) => {
  const known = oracle.rows;
  return grid.rows().filter(({ id }) => !known.has(id));
};

function paste(world) {
  const { grid, oracle, random } = world;
  const range = world.ranges.at(-1);
  const left = PROPERTIES.indexOf(range.properties[0]);
  const width = 1 + random.below(3 - left);
  const block = Array.from({ length: 2 + random.below(4) }, () =>
    Array.from({ length: width }, world.nextValue),
  );
  const selected = shownIds(world, range);
  const all = dataIds(grid.store.getSnapshot().allRows);
  const next = all.slice(all.indexOf(selected.at(-1)) + 1);
  const ids = [...selected, ...next].slice(0, Math.max(block.length, selected.length));
  const properties = PROPERTIES.slice(left, left + Math.max(width, range.properties.length));
  const lineAt = (line) =>
    properties.map((property, at) => [property, block[line % block.length][at % width]]);

  grid.paste(block.map((line) => line.join('\t')).join('\n'));
  if (selected.length === 0) return;
  const inserted = addedRows(world);
  expect(inserted).toMatchObject(
    block.slice(ids.length).map((_, at) => Object.fromEntries(lineAt(ids.length + at))),
  );
  oracle.edit({
    cells: ids.flatMap((id, line) => lineAt(line).map((cell) => [id, ...cell])),
    inserted,
  });
  world.ranges = [];
}

function fillDown(world) {
  if (world.ranges.length > 1) return;
  const [range] = world.ranges;
  const screen = world.grid.screen();
  const ids = shownIds(world, range);
  const above = screen[screen.findIndex(({ id }) => id === ids[0]) - 1];
  const source = range.ids.length > 1 ? ids[0] : dataIds(above ? [above] : [])[0];
  world.grid.run('fillDown');
  if (source === undefined) return;
  const cells = cellsOf(ids, range.properties);
  world.oracle.edit({
    cells: cells.map(([id, name]) => [id, name, valueAt(world, source, name) ?? null]),
  });
}

function dragFill(world) {
  const { grid, random } = world;
  const range = world.ranges.at(-1);
  const screen = grid.screen();
  const sources = shownIds(world, range);
  const bottom = screen.findLastIndex(({ id }) => range.ids.includes(id));
  const covered = screen.slice(bottom + 1, bottom + 2 + random.below(5));
  if (covered.length === 0) return;
  grid.run('dragFill', { place: grid.placeOf(covered.at(-1).id, range.properties[0]) });
  grid.run('dropFill', { copies: true });
  const cells = dataIds(sources.length > 0 ? covered : []).flatMap((id, at) =>
    range.properties.map((name) => [
      id,
      name,
      valueAt(world, sources[at % sources.length], name) ?? null,
    ]),
  );
  world.oracle.edit({ cells });
  world.ranges = [];
}

function commitEdit(world) {
  const value = world.nextValue();
  const fillsSelection = world.random.chance(0.4);
  const cells = fillsSelection ? selectedCells(world) : [world.cursor];
  world.grid.run('updateEditor', { changed: { fillsSelection } });
  world.grid.run('commitEdit', { value });
  world.oracle.edit({ cells: cells.map((cell) => [...cell, value]) });
  world.isEditing = false;
}

function travel(world, kind) {
  const { grid, oracle } = world;
  const [from, to] = kind === 'undo' ? [oracle.past, oracle.future] : [oracle.future, oracle.past];
  const { step, sheet } = grid.run(kind);
  world.ranges = [];
  if (from.length > 0) {
    const hasSkipped = oracle.travel(from, to);
    if (!hasSkipped) expect(sheet.notice).toBeUndefined();
    return;
  }
  if (!oracle.hasOlderHistory) return expect(step).toBeUndefined();

  // Whatever it restores, it must not overwrite what has come from outside.
  const { rows } = oracle;
  const edits = (step?.changes ?? []).map(({ id, row, values }) => {
    if (row) return { id: row.id, after: row };
    for (const property of values ? Object.keys(values) : PROPERTIES)
      expect(oracle.theirs).not.toContain(`${id} ${property}`);
    return { id, before: rows.get(id), after: values };
  });
  oracle.send(edits);
  oracle.past = [];
  oracle.future = [];
}

/** Gestures that need a selection. */
const EDITS = {
  paste,
  fillDown,
  dragFill,
  clear(world) {
    const cells = selectedCells(world).map((cell) => [...cell, null]);
    world.grid.run('clearCells');
    world.oracle.edit({ cells });
  },
  copy(world) {
    if (world.ranges.length > 1) return;
    const [range] = world.ranges;
    const lines = shownIds(world, range).map((id) =>
      range.properties.map((property) => valueAt(world, id, property)).join('\t'),
    );
    expect(world.grid.copy()?.replace(/\n+$/, '') ?? '').toBe(lines.join('\n').replace(/\n+$/, ''));
  },
  startEdit(world) {
    world.grid.run('startEdit', { initialText: '1' });
    world.isEditing = world.oracle.rows.has(world.cursor[0]);
  },
  removeRows(world) {
    if (world.random.chance(0.6)) return;
    const removed = [...new Set(selectedCells(world).map(([id]) => id))];
    world.grid.run('removeRows');
    world.oracle.edit({ removed });
    world.ranges = [];
  },
};

function query(world, state) {
  world.grid.setState(state);
  world.ranges = [];
}

const GESTURES = {
  select: (world) => select(world, 'moveTo'),
  addRange: (world) => select(world, world.ranges.length > 0 ? 'addRange' : 'moveTo'),
  undo: (world) => travel(world, 'undo'),
  undoAgain: (world) => travel(world, 'undo'),
  redo: (world) => travel(world, 'redo'),
  insertRow(world) {
    world.grid.run('insertRow', { side: world.random.oneOf(['above', 'below', 'end']) });
    const inserted = addedRows(world);
    expect(inserted).toHaveLength(1);
    world.oracle.edit({ inserted });
    world.ranges = [];
  },
  releaseRows: ({ grid }) => grid.run('releaseRows'),
  query(world) {
    const { oneOf } = world.random;
    const sort = [{ property: oneOf(PROPERTIES), direction: oneOf(['asc', 'desc']) }];
    query(
      world,
      oneOf([
        { sort },
        { sort },
        { sort: [] },
        { where: oneOf([{}, { size: { $gte: 30 } }]) },
        { groupBy: oneOf([[], ['kind']]), expanded: { ids: [], except: true } },
        { perPage: oneOf([0, 0, 7]), page: oneOf([1, 2]) },
      ]),
    );
  },
};

async function settleSave(world) {
  const { grid, oracle, random } = world;
  const save = grid.saves.shift();
  if (!save) return;
  if (random.chance(0.2)) {
    save.reject(new Error('No.'));
    oracle.reject();
  } else {
    // The server returns the rows as it got them, which may be out of date by now.
    const isNew = (id) => save.changes[0].type === 'insert' && id < 0;
    const ids = new Map(
      save.rows.filter(({ id }) => isNew(id)).map(({ id }) => [id, world.nextServerId()]),
    );
    save.resolve(save.rows.map((row) => ({ ...row, id: ids.get(row.id) ?? row.id })));
    oracle.accept(ids);
    const idNow = (id) => ids.get(id) ?? id;
    world.ranges = world.ranges.map((range) => ({ ...range, ids: range.ids.map(idNow) }));
    world.cursor &&= [idNow(world.cursor[0]), world.cursor[1]];
  }
}

function changeFromOutside(world) {
  const { grid, oracle, random } = world;
  // The server knows nothing yet of a row that is on its way there, or back.
  const inFlight = oracle.pending.flat().filter(({ before, after }) => !before || !after);
  const known = [...oracle.confirmed.keys()].filter(
    (id) => !inFlight.some((edit) => edit.id === id),
  );
  const watched = world.isEditing ? [world.cursor[0]] : world.ranges.flatMap(({ ids }) => ids);
  const near = known.filter((id) => watched.includes(id));
  const id = random.oneOf(near.length > 0 && random.chance(0.6) ? near : known);
  const sign = random.oneOf([1, -1]);
  let change = update(id, { [random.oneOf(PROPERTIES)]: sign * world.nextValue() });
  if (id === undefined || random.chance(0.25))
    change = insert(world.newRow(world.nextServerId()), id);
  else if (random.chance(0.1)) change = remove(id);
  const editedIndex = () => dataIds(grid.screen()).indexOf(world.cursor[0]);
  const before = world.isEditing && editedIndex();
  grid.outside(change);
  oracle.outside(change);
  // An edited row is in no other place after an update of its own, unless that reorders the groups.
  const isOwnUpdate = world.isEditing && change.values && id === world.cursor[0];
  if (isOwnUpdate && !grid.screen().some(isGroupRow) && !grid.store.getSnapshot().state.perPage)
    expect(editedIndex()).toBe(before);
}

const EVENTS = { changeFromOutside, changeAgain: changeFromOutside, settleSave };

/** A save with nothing left to send, as after a refused insert, reaches no callback. */
function skipEmptySaves({ grid, oracle }) {
  while (oracle.pending.length > grid.state().saves.queue.length) oracle.accept();
}

function check(world) {
  const { grid, oracle } = world;
  const plain = (rows) =>
    [...rows].map((row) => [row.id, ...PROPERTIES.map((name) => row[name] ?? null)].join()).sort();
  expect(plain(grid.rows())).toEqual(plain(oracle.rows.values()));
  expect(grid.state().editor !== undefined).toBe(
    world.isEditing && oracle.rows.has(world.cursor[0]),
  );
  world.isEditing = grid.state().editor !== undefined;
  if (grid.state().isMuted) grid.run('unmute');

  const onScreen = grid.screen().map(({ id }) => id);
  expect(new Set(onScreen).size).toBe(onScreen.length);
  if (world.isEditing) expect(onScreen).toContain(world.cursor[0]);
  // When the cursor's own row goes, the grid chooses another, and the user has to look again.
  if (!onScreen.includes(world.cursor?.[0])) world.ranges = [];
  if (world.ranges.length === 0) return;
  expect(grid.cursor()).toEqual(world.cursor);
  const selected = world.ranges.flatMap(({ ids, properties }) =>
    cellsOf(
      ids.filter((id) => onScreen.includes(id)),
      properties,
    ),
  );
  expect(grid.selected().sort()).toEqual(
    [...new Set(selected.map((cell) => cell.join(' ')))].sort(),
  );
}

function nextAction({ random, isEditing, ranges }) {
  if (random.chance(isEditing ? 0.7 : 0.4)) return random.oneOf(Object.entries(EVENTS));
  if (isEditing) return ['commitEdit', commitEdit];
  if (ranges.length === 0 && random.chance(0.5)) return ['select', GESTURES.select];
  return random.oneOf(Object.entries(ranges.length > 0 && random.chance(0.7) ? EDITS : GESTURES));
}

const seeds = Array.from({ length: RUNS }, (_, run) => FIRST_SEED + run);

test.each(seeds)(
  'only the cells that the user aims at change, no outside update is lost, and undo is exact: seed %d',
  async (seed) => {
    const world = createWorld(seed);
    const { grid, oracle, scheduler } = world;
    const log = [];

    async function settle() {
      await grid.flush();
      skipEmptySaves(world);
      while (scheduler && !grid.store.getSnapshot().isSettled) {
        scheduler.runTasks(1);
        grid.draw();
      }
    }
    try {
      await settle();
      for (let count = 0; count < ACTIONS; count++) {
        const [name, action] = nextAction(world);
        log.push(name);
        await action(world);
        await settle();
        check(world);
      }
      while (grid.saves.length > 0) {
        await settleSave(world);
        await settle();
      }
      check(world);
      expect(oracle.pending).toEqual([]);
      if (world.owner.includes('rows')) expect(grid.ownersRows()).toEqual(grid.rows());
    } catch (error) {
      error.message = `${world.owner}, after ${log.length}: ${log.slice(-12).join(', ')}\n${error.message}`;
      throw error;
    }
  },
);
