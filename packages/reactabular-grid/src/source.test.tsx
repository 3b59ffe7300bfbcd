import { fireEvent, render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { apply } from 'edittabular';
import { StrictMode } from 'react';
import { arraySource } from 'sourcetabular';
import { Grid } from '.';

const columns = [
  { property: 'name', header: { label: 'Name' } },
  { property: 'kind', header: { label: 'Kind' } },
  { property: 'size', header: { label: 'Size' }, type: 'number', aggregate: 'sum' },
];

/** A grid over a server whose rows can be edited, and which fails the queries that `failsOn` accepts. */
function renderOverServer(rows, props?) {
  const server = { rows, failsOn: undefined, largestPage: 0 };
  const current = () => arraySource({ rows: server.rows, columns });
  async function source(query) {
    if (server.failsOn?.(query)) throw new Error('The shard is down.');
    const page = await current()(query);
    server.largestPage = Math.max(server.largestPage, page.rows.length);
    return page;
  }
  source.summarize = (query) => current().summarize(query);
  async function save(_rows, changes) {
    server.rows = apply({ changes })(server.rows);
  }
  const saving = { onUpdateRows: save, onCreateRows: save, onDeleteRows: save };
  render(
    <Grid columns={columns} source={source} locale="en-US" debounce={0} {...saving} {...props} />,
    {
      wrapper: StrictMode,
    },
  );
  return server;
}

const linesOf = (selector) =>
  [...document.querySelectorAll(`${selector} tr:not([aria-hidden])`)].map((row) =>
    [...row.querySelectorAll('td:not(.grid-number)')]
      .map((cell) => cell.textContent.trim())
      .filter(Boolean)
      .join('|'),
  );
const expectLines = (expected) =>
  waitFor(() => expect(linesOf('tbody').slice(0, expected.length)).toEqual(expected));
const expectTotal = (total) => waitFor(() => expect(linesOf('tfoot')).toEqual([`Total|${total}`]));
const toggle = (name) =>
  userEvent.click(screen.getByRole('button', { name: `Children of ${name}` }));
async function chooseFromMenu(text, item) {
  await userEvent.pointer({ keys: '[MouseRight]', target: screen.getByText(text) });
  await userEvent.click(screen.getByRole('menuitem', { name: item }));
}

const parts = Array.from({ length: 5000 }, (_, id) => ({
  id,
  name: `part ${id}`,
  kind: id % 2 === 0 ? 'bolt' : 'nut',
  size: 1,
}));
const grouped = { defaultState: { groupBy: ['kind'] } };

test('an edit in a group updates its sum and the total, and so does its undo', async () => {
  const server = renderOverServer(parts, grouped);
  await expectLines(['bolt 2,500|2,500', 'nut 2,500|2,500']);
  await toggle('bolt');
  await userEvent.click(await screen.findByText('part 0'));
  await userEvent.keyboard('{End}11{Enter}');
  await expectLines(['bolt 2,500|2,510', 'part 0|bolt|11', 'part 2|bolt|1']);
  await expectTotal('5,010');

  await userEvent.keyboard('{Control>}z{/Control}');
  await expectLines(['bolt 2,500|2,500', 'part 0|bolt|1']);
  await expectTotal('5,000');
  expect(server.largestPage).toBe(100);
});

test('a group that fails to load shows the cause, and tries again', async () => {
  const server = renderOverServer(parts, grouped);
  await expectLines(['bolt 2,500|2,500']);
  server.failsOn = ({ where }) => where.kind !== undefined;
  await toggle('bolt');
  await expectLines([
    'bolt 2,500|2,500',
    expect.stringMatching(/^Try again.*The shard is down/),
    'nut 2,500|2,500',
  ]);

  server.failsOn = undefined;
  await userEvent.click(screen.getByRole('button', { name: 'Try again' }));
  await expectLines(['bolt 2,500|2,500', 'part 0|bolt|1']);
});

test('rows are added, removed and put back among rows that are not loaded', async () => {
  const server = renderOverServer(parts, { createRow: () => ({ name: 'new', size: 5 }) });
  await screen.findByText('part 1');
  await chooseFromMenu('part 1', /^Remove/);
  await expectLines(['part 0|bolt|1', 'part 2|bolt|1']);
  await expectTotal('4,999');
  await screen.findByText('4,999 rows');

  await userEvent.keyboard('{Control>}z{/Control}');
  await expectLines(['part 0|bolt|1', 'part 1|nut|1', 'part 2|bolt|1']);
  await chooseFromMenu('part 0', /below/);
  await expectLines(['part 0|bolt|1', 'new|5', 'part 1|nut|1']);
  await expectTotal('5,005');
  await screen.findByText('5,001 rows');
  expect(server.rows).toHaveLength(5001);
});

test('a range with rows that are not loaded is not cleared in part', async () => {
  const server = renderOverServer(parts);
  await userEvent.click(await screen.findByText('part 0'));
  await userEvent.keyboard('{Control>}a{/Control}{Delete}');
  await screen.findAllByText(/not loaded/);
  expect(server.rows).toBe(parts);
});

test('text that is typed on a row that is not loaded is refused as a whole', async () => {
  const server = renderOverServer(parts, grouped);
  await expectLines(['bolt 2,500|2,500']);
  server.failsOn = () => true;
  await toggle('bolt');
  await userEvent.click(await screen.findByText(/The shard is down/));
  await userEvent.keyboard('{End}1');
  await screen.findAllByText(/your text was not entered/);

  server.failsOn = undefined;
  fireEvent.click(screen.getByRole('button', { name: 'Try again' }));
  await screen.findByText('part 0');
  await userEvent.keyboard('23{Enter}');
  await expectLines(['bolt 2,500|2,500', 'part 0|bolt|1']);
  expect(server.rows).toBe(parts);
});

describe('a tree', () => {
  const files = [
    { id: 1, name: 'home', size: 0 },
    { id: 2, parent: 1, name: 'photos', size: 0 },
    { id: 3, parent: 2, name: 'beach', size: 7 },
    { id: 4, parent: 1, name: 'notes', size: 2 },
    { id: 5, name: 'trash', size: 0 },
  ];

  test('loads a level at a time, and a search shows the ancestors of its matches', async () => {
    const server = renderOverServer(files, { tree: true });
    await expectLines(['home|0', 'trash|0']);
    await toggle('home');
    await expectLines(['home|0', 'photos|0', 'notes|2', 'trash|0']);
    await expectTotal('9');

    await userEvent.type(screen.getByRole('searchbox'), 'beach');
    await waitFor(() => expect(linesOf('tbody')).toEqual(['home|0', 'photos|0', 'beach|7']));
    expect(server.largestPage).toBeLessThan(files.length);
  });

  test('an ancestor of a match is not removed without the children that the search hides', async () => {
    const defaultState = { search: { all: 'beach' } };
    const server = renderOverServer(files, { tree: true, defaultState });
    await screen.findByText('home');
    await chooseFromMenu('home', /^Remove/);
    await screen.findAllByText(/clear the filters/);
    expect(server.rows).toBe(files);
  });

  test('a row is removed only together with all its children', async () => {
    const server = renderOverServer(files, { tree: true });
    await screen.findByText('home');
    await chooseFromMenu('home', /^Remove/);
    await screen.findAllByText(/open all of them first/);
    expect(server.rows).toBe(files);

    await toggle('home');
    await screen.findByText('photos');
    await toggle('photos');
    await screen.findByText('beach');
    await chooseFromMenu('home', /^Remove/);
    await waitFor(() => expect(server.rows.map(({ id }) => id)).toEqual([5]));
  });
});
