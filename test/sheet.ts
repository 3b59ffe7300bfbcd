// A grid's sheet on a real store, with no React and no page.
import { apply } from 'edittabular';
import { isGroupRow } from 'grouptabular';
import { createTable } from 'storetabular';
import { prepareColumns } from '../packages/reactabular-grid/src/columns/prepare-columns';
import { ENGLISH } from '../packages/reactabular-grid/src/english';
import { SheetRunner } from '../packages/reactabular-grid/src/sheet-runner';
import { isSaving, uniqueColumnIds } from '../packages/reactabular-grid/src/sheet/context';
import { rowsToDraw } from '../packages/reactabular-grid/src/sheet/editing/editor-row';
import { rangeMarksOf } from '../packages/reactabular-grid/src/sheet/selection/range-marks';
import { positionAt } from '../packages/reactabular-grid/src/sheet/selection/ranges';

const VIEWPORT = { page: 10, isRtl: false };

/**
 * `owner` says how the owner hears of edits: by `onChanges`, by `onRowsChange`, by the save
 * callbacks, or by those and `onRowsChange`. Each save waits in `saves` until the test settles it.
 */
export function openSheet({ owner = 'changes', host = undefined, ...given }) {
  const { idField = 'id', locale = 'en-US', rowMeta, cellMeta } = given;
  const saves = [];
  const save = (rows, changes) =>
    new Promise((resolve, reject) => saves.push({ rows, changes, resolve, reject }));
  const setRows = (rows) => (props = { ...props, rows });
  let props = {
    ...(owner === 'changes' && { onChanges: (changes) => store.applyChanges(changes) }),
    ...(owner.includes('rows') && { onRowsChange: setRows }),
    ...(owner.includes('saves') && { onCreateRows: save, onUpdateRows: save, onDeleteRows: save }),
    ...given,
  };

  const settings = { idField, locale, labels: ENGLISH, isEditable: true, rowMeta, cellMeta };
  const allColumns = prepareColumns(given.columns, { ...settings, numeric: new Set() });
  const store = createTable({ ...given, locale, columns: allColumns }, host);
  let columns = allColumns;
  let context;
  let received = props.rows;
  const sheet = new SheetRunner(
    { getContext: () => context, catchUp: draw, present() {} },
    props.rows,
  );

  function render() {
    const rows = isSaving(props) ? sheet.state.saves.shown : props.rows;
    store.setOptions({ rows, heldRows: sheet.state.held.rows });
    const snapshot = store.getSnapshot();
    const shown = snapshot.previous ?? snapshot;
    const table = Object.create(shown, {
      ...Object.getOwnPropertyDescriptors(store),
      state: { value: snapshot.state },
      isSettled: { value: snapshot.isSettled },
      isStale: { value: shown !== snapshot },
    });
    const drawn = {
      ...settings,
      props,
      table,
      columns,
      allColumns,
      columnIds: uniqueColumnIds(columns),
      firstColumn: 0,
      hasFilters: false,
      rowsBefore: shown.offset,
      parentField: 'parent',
      canInsert: true,
      canRemove: true,
    };
    context = { ...drawn, rows: rowsToDraw(sheet.state, drawn) };
  }

  /** Renders and runs the effects until nothing changes, as React does. */
  function draw() {
    for (let last; ;) {
      render();
      const now = [store.getSnapshot(), props, sheet.state.editor];
      if (last?.every((part, at) => part === now[at])) return;
      last = now;
      if (isSaving(props) && props.rows !== received) sheet.receiveRows((received = props.rows));
      sheet.run({ type: 'followTable' });
    }
  }

  function run(type, options = {}) {
    const outcome = sheet.run({ type, ...options });
    draw();
    return outcome;
  }
  const screen = () => context.rows.slice();
  /** The place of a cell, by its row's id, or by `{ index }`. */
  const placeOf = (id, property) => ({
    row: id?.index ?? screen().findIndex((row) => row[idField] === id),
    column: columns.findIndex((column) => column.property === property),
  });
  const rows = () => (isSaving(props) ? sheet.state.saves.shown : store.getRows());
  draw();

  return {
    store,
    saves,
    run,
    draw,
    screen,
    rows,
    placeOf,
    state: () => sheet.state,
    ownersRows: () => props.rows,
    values: (property) => rows().map((row) => row[property]),
    /** The ids on the screen. A group is its value in brackets. */
    ids: () => screen().map((row) => (isGroupRow(row) ? `[${row._group.value}]` : row[idField])),
    cursor() {
      const { rowId, column } = sheet.state.selection.cursor;
      return [rowId, columns[column].property];
    },
    /** The cells that are drawn as selected, as `id property`. */
    selected: () =>
      screen().flatMap((row, index) =>
        columns.flatMap(({ property }, column) => {
          const cell = positionAt({ row: index, column }, context);
          const isIn = rangeMarksOf(sheet.state, cell, context).startsWith('in');
          return isIn ? `${row[idField]} ${property}` : [];
        }),
      ),
    click: (id, property) => run('moveTo', { place: placeOf(id, property) }),
    shiftClick: (id, property) => run('extendTo', { place: placeOf(id, property) }),
    ctrlClick: (id, property) => run('addRange', { place: placeOf(id, property) }),
    press: (key, options?) => run('moveByKey', { key, ...VIEWPORT, ...options }),
    paste: (text) => run('pasteCells', { text }),
    copy: (options?) => run('copyCells', options).clipboard?.['text/plain'].replaceAll('\r', ''),
    enter(value) {
      run('startEdit', { initialText: '' });
      run('commitEdit', { value });
    },
    dragFill(id, property, options?) {
      run('dragFill', { place: placeOf(id, property) });
      run('dropFill', options);
    },
    setState(state) {
      store.update(state);
      draw();
    },
    showColumns(...properties) {
      columns = properties.map((name) => allColumns.find(({ property }) => property === name));
      draw();
    },
    /** Someone else changes the rows. */
    outside(...changes) {
      if (owner.includes('rows')) setRows(apply({ changes, idField })(props.rows));
      else if (isSaving(props)) sheet.run({ type: 'changesReceived', changes });
      else store.applyChanges(changes);
      draw();
    },
    /** Waits for the promises of the saves. */
    async flush() {
      await new Promise(setImmediate);
      draw();
    },
  };
}

export const update = (id, values) => ({ type: 'update', id, values });
export const insert = (row, before?) => ({ type: 'insert', row, before });
export const remove = (id) => ({ type: 'remove', id });
