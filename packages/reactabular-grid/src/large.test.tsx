import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { apply } from 'edittabular';
import { createRef, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { Grid } from '.';

const makeRows = (length) => Array.from({ length }, (_, id) => ({ id, name: `n${id}`, size: id }));
const columns = [{ property: 'name' }, { property: 'size', aggregate: 'sum' }];
const base = { columns, locale: 'en-US', rowNumbers: false };
const names = () =>
  [...document.querySelectorAll('[data-virtual-index] > :first-child')].map(
    (cell) => cell.textContent,
  );
const statusText = () => document.querySelector('.grid-status').textContent;
const patiently = (check) => waitFor(check, { timeout: 60_000 });

function type(cell, text) {
  act(() => cell.focus());
  fireEvent.keyDown(document.activeElement, { key: 'F2' });
  fireEvent.change(document.activeElement, { target: { value: text } });
  fireEvent.keyDown(document.activeElement, { key: 'Enter' });
}

describe('with 30,000 rows', () => {
  const rows = makeRows(30_000);
  const search = (value) => fireEvent.change(screen.getByRole('searchbox'), { target: { value } });

  async function open(props?) {
    // With this clock, each slice of work is a few steps, on any machine.
    let time = 0;
    jest.spyOn(performance, 'now').mockImplementation(() => (time += 2));
    render(<Grid {...base} rows={rows} {...props} />);
    await patiently(() => expect(screen.queryByRole('progressbar')).toBeNull());
  }

  test('the first matches show at once, and the count and the total are pending until they are known', async () => {
    await open();
    search('n1');
    expect(names().slice(0, 2)).toEqual(['n1', 'n10']);
    expect(statusText()).toBe('Counting rows…');
    expect(document.querySelector('tfoot').textContent).toBe('Total…');
    expect(screen.getByRole('grid').getAttribute('aria-rowcount')).toBe('-1');
    await patiently(() => expect(screen.queryByRole('progressbar')).toBeNull());
    expect(statusText()).toBe('11,111 of 30,000 rows');
  });

  test('the old rows stay, marked as busy, until the first rows of a sort are known', async () => {
    await open({ defaultState: { sort: [] } });
    fireEvent.click(screen.getByRole('columnheader', { name: 'name' }));
    fireEvent.click(screen.getByRole('columnheader', { name: 'name' }));
    expect([names()[0], screen.getByRole('grid').getAttribute('aria-busy')]).toEqual([
      'n0',
      'true',
    ]);
    await patiently(() => expect(screen.queryByRole('progressbar')).toBeNull());
    expect([names()[0], screen.getByRole('grid').getAttribute('aria-busy')]).toEqual([
      'n29999',
      null,
    ]);
  });

  describe('on a row from before a sort', () => {
    async function pressOldRow(onChanges) {
      await open({ onChanges });
      fireEvent.click(screen.getByRole('columnheader', { name: 'name' }));
      fireEvent.click(screen.getByRole('columnheader', { name: 'name' }));
      act(() => screen.getByText('n0').focus());
      fireEvent.keyDown(document.activeElement, { key: 'ArrowDown' });
      expect(screen.getByRole('grid').getAttribute('aria-busy')).toBe('true');
    }

    test('an edit goes with its record to the new place', async () => {
      const onChanges = jest.fn();
      await pressOldRow(onChanges);
      fireEvent.keyDown(document.activeElement, { key: 'F2' });
      fireEvent.change(document.activeElement, { target: { value: 'mine' } });
      await patiently(() => expect(screen.queryByRole('progressbar')).toBeNull());
      fireEvent.keyDown(document.activeElement, { key: 'Enter' });
      expect(onChanges.mock.lastCall[0]).toEqual([
        { type: 'update', id: 1, values: { name: 'mine' } },
      ]);
    });

    test('the cursor does not pass to another record when the new rows come', async () => {
      await pressOldRow(jest.fn());
      await patiently(() => expect(names()[0]).toBe('n29999'));
      expect(document.querySelector('tbody [data-cursor]')).toBeNull();
      expect(document.activeElement).toBe(screen.getByRole('columnheader', { name: 'name' }));
    });
  });

  test('Ctrl+A takes in all the matches, also those that were not known yet', async () => {
    const onSelectionChange = jest.fn();
    await open({ onSelectionChange });
    search('n1');
    act(() => document.querySelector<HTMLElement>('[data-virtual-index] > td').focus());
    fireEvent.keyDown(document.activeElement, { key: 'a', code: 'KeyA', ctrlKey: true });
    expect(onSelectionChange.mock.lastCall[0].rows).toHaveLength(11_111);
  });

  test('a server draws the sorted rows', () => {
    const defaultState = { sort: [{ property: 'name', direction: 'desc' }] };
    const quiet = jest.spyOn(console, 'error').getMockImplementation();
    // React 18 warns of layout effects on a server, which this is not.
    console.error.mockImplementation(
      (...args) => /useLayoutEffect/.test(args[0]) || quiet(...args),
    );
    expect(renderToString(<Grid {...base} rows={rows} defaultState={defaultState} />)).toContain(
      'n29999',
    );
  });
});

describe('changes from outside', () => {
  const rows = makeRows(3);
  const update = { type: 'update', id: 2, values: { name: 'live' } };

  test('are drawn, and are part of the rows that the next edit hands over', async () => {
    const apiRef = createRef();
    const onRowsChange = jest.fn();
    render(<Grid {...base} rows={rows} apiRef={apiRef} onRowsChange={onRowsChange} />);
    act(() => apiRef.current.applyChanges([update]));
    await waitFor(() => expect(names()).toEqual(['n0', 'n1', 'live']));
    type(screen.getByText('n0'), 'mine');
    expect(onRowsChange.mock.lastCall[0].map(({ name }) => name)).toEqual(['mine', 'n1', 'live']);
  });

  test('are not saved, and leave a pending edit in place', () => {
    const apiRef = createRef();
    const onUpdateRows = jest.fn(() => new Promise(() => {}));
    render(<Grid {...base} rows={rows} apiRef={apiRef} onUpdateRows={onUpdateRows} />);
    type(screen.getByText('n0'), 'mine');
    act(() => apiRef.current.applyChanges([update]));
    expect(names()).toEqual(['mine', 'n1', 'live']);
  });
});

describe('onChanges', () => {
  const defaultState = { sort: [{ property: 'name', direction: 'asc' }] };

  function WithState() {
    const [rows, setRows] = useState(makeRows(3));
    const onChanges = (changes) => setRows(apply({ changes }));
    return <Grid {...base} rows={rows} onChanges={onChanges} defaultState={defaultState} />;
  }

  function WithHandle() {
    const [{ rows, apiRef }] = useState({ rows: makeRows(3), apiRef: createRef() });
    const onChanges = (changes) => apiRef.current.applyChanges(changes);
    return <Grid {...base} {...{ rows, apiRef, onChanges, defaultState }} />;
  }

  test.each([WithState, WithHandle])('edits and undoes, and the row holds its place: %p', (App) => {
    render(<App />);
    type(screen.getByText('n0'), 'z');
    expect(names()).toEqual(['z', 'n1', 'n2']);
    fireEvent.click(screen.getByRole('button', { name: 'Sort and filter again' }));
    expect(names()).toEqual(['n1', 'n2', 'z']);
    fireEvent.click(screen.getByRole('button', { name: 'Undo' }));
    expect(names().sort()).toEqual(['n0', 'n1', 'n2']);
  });

  test('is refused beside a save callback', () => {
    const grid = <Grid {...base} rows={[]} onChanges={() => {}} onUpdateRows={() => {}} />;
    expect(() => renderToString(grid)).toThrow('cannot be combined');
  });
});

test('with a total, the rows are shown as the owner fetched them', () => {
  const onStateChange = jest.fn();
  const page = makeRows(2).reverse();
  render(<Grid {...base} rows={page} total={95} perPage={2} onStateChange={onStateChange} />);
  fireEvent.click(screen.getByRole('columnheader', { name: 'name' }));
  fireEvent.click(screen.getByRole('button', { name: 'Last page' }));
  expect([names(), onStateChange.mock.lastCall[0].page]).toEqual([['n1', 'n0'], 48]);
  expect(statusText()).toContain('95 rows');
});
