// Tables from vega-datasets, with columns that have no widths, and two made-up ones that are extreme.
import { readCsv } from 'csvtabular';
import birds from 'vega-datasets/data/birdstrikes.csv?url';
import quakes from 'vega-datasets/data/earthquakes.json?url';
import films from 'vega-datasets/data/movies.json?url';
import penguins from 'vega-datasets/data/penguins.json?url';
import zipCodes from 'vega-datasets/data/zipcodes.csv?url';

const withIds = (rows) => rows.map((row, id) => ({ id, ...row }));
const fetchJson = async (url) => (await fetch(url)).json();
const column = (property, rest) => ({ property, header: { label: property }, ...rest });

const DOLLARS = { style: 'currency', currency: 'USD', decimals: 0 };
const dayOf = (text) => new Date(`${text} UTC`).toISOString().slice(0, 10);

async function loadFilms({ pinned }) {
  const rows = (await fetchJson(films)).map((film) => ({
    ...film,
    'Release Date': dayOf(film['Release Date']),
  }));
  const columns = [
    column('Title', {
      pinned: pinned && 'left',
      width: Number(pinned) > 1 ? Number(pinned) : undefined,
    }),
    column('Major Genre'),
    column('Director'),
    column('MPAA Rating'),
    column('Release Date', { type: 'date' }),
    column('US Gross', { type: 'number', format: DOLLARS, aggregate: 'sum' }),
    column('Worldwide Gross', { type: 'number', format: DOLLARS, aggregate: 'sum' }),
    column('Production Budget', {
      cell: { formatters: [(amount) => amount && <b>${amount.toLocaleString('en-US')}</b>] },
    }),
    column('IMDB Rating', { type: 'number', format: { decimals: 1 }, aggregate: 'mean' }),
    column('IMDB Votes', { type: 'number' }),
    column('Distributor'),
  ];
  return { rows: withIds(rows), columns };
}

async function loadCsv(url) {
  const { rows, columns } = await readCsv(new Uint8Array(await (await fetch(url)).arrayBuffer()));
  return { rows, columns };
}

/** A thousand columns in groups of ten, with the first and the last pinned. */
function wideTable() {
  const names = Array.from({ length: 1000 }, (_, index) => `c${index}`);
  const cellsOf = (id) => names.map((name, index) => [name, `${id}:${index}`]);
  const rows = Array.from({ length: 200 }, (_, id) => ({ id, ...Object.fromEntries(cellsOf(id)) }));
  const groups = Array.from({ length: 100 }, (_, group) => ({
    header: { label: `Group ${group}` },
    children: names
      .slice(1, -1)
      .slice(group * 10, group * 10 + 10)
      .map((name) => column(name)),
  }));
  const columns = [
    column('c0', { pinned: 'left' }),
    ...groups,
    column('c999', { pinned: 'right' }),
  ];
  return { rows, columns };
}

function manyValues() {
  const rows = Array.from({ length: 100_000 }, (_, id) => ({
    id,
    code: `code ${id}`,
    isEven: id % 2 === 0,
  }));
  return { rows, columns: [column('code'), column('isEven', { type: 'boolean' })] };
}

const LOADERS = {
  films: loadFilms,
  birds: () => loadCsv(birds),
  zipCodes: () => loadCsv(zipCodes),
  // These two leave their columns to the grid.
  penguins: async () => ({ rows: withIds(await fetchJson(penguins)) }),
  quakes: async () => ({
    rows: withIds((await fetchJson(quakes)).features.map(({ properties }) => properties)),
  }),
  wide: wideTable,
  manyValues,
};

export const loadDataSet = (name, options) => LOADERS[name](options);
