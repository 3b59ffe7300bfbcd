import { cpSync, existsSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { version as sqliteVersion } from 'better-sqlite3/package.json';
import { published, root, withOwnDependencies } from '../../scripts/workspace';
import { createApp, install, runFile, tarballOf } from './apps';

const rows = "[{ id: 1, a: 'oak' }, { id: 2, a: 'elm', parent: 1 }]";
const columns = "[{ property: 'a' }]";
const page = `{ columns: ${columns}, rows: ${rows} }`;

/** The text that an element draws on a server. `h` is `createElement`. */
const drawnText = (element) =>
  `Promise.all([load('react'), load('react-dom/server')]).then(async ([{ createElement: h }, server]) =>
    server.renderToStaticMarkup(${element}).match(/<tbody.*<\\/tbody>/)[0].replace(/<[^>]*>/g, ''))`;

/** An expression on the package `lib`, and its value. `load` imports another module. */
const SAMPLES = {
  'table-resolver': [
    `lib.resolve({ columns: [{ property: 'a.0' }], method: lib.nested })(${rows})[1]['a.0']`,
    'e',
  ],
  searchtabular: [
    `lib.multipleColumns({ columns: ${columns}, query: { all: 'EL' } })(${rows})[0].a`,
    'elm',
  ],
  sortabular: [
    `lib.sorter({ columns: ${columns}, sortingColumns: lib.byColumn({ selectedColumn: 0 }) })(${rows})[0].a`,
    'elm',
  ],
  treetabular: [`lib.pack()(${rows})[0].children[0].a`, 'elm'],
  'react-edit': [
    "lib.edit({ isEditing: () => true, onActivate() {}, onValue() {} })(lib.input())('oak', {}).children.props.value",
    'oak',
  ],
  filtertabular: [`lib.filter({ where: { id: { $gt: 1 } } })(${rows})[0].a`, 'elm'],
  grouptabular: [`lib.group({ by: ['a'] })(${rows})[1]._group.value`, 'elm'],
  pagetabular: [`lib.paginate({ page: 2, perPage: 1 })(${rows})[0].a`, 'elm'],
  selectabular: [`lib.selectedRows({ selection: { ids: [2] } })(${rows})[0].a`, 'elm'],
  edittabular: [`lib.apply({ changes: [{ type: 'remove', id: 1 }] })(${rows})[0].a`, 'elm'],
  csvtabular: [`lib.readCsv(lib.writeCsv({ columns: ${columns} })(${rows})).rows[1].a`, 'elm'],
  'reactabular-grid': [
    drawnText(`h(lib.Grid, { ...${page}, locale: 'en', defaultState: { search: { all: 'el' } } })`),
    'elm',
  ],
  sourcetabular: ["lib.queryFromParams('search=elm').search.all", 'elm'],
  sqltabular: ["lib.collationKey('row2') < lib.collationKey('Row10')", 'true'],
  doctabular: [
    `(async () => {
      (await load('node:fs')).writeFileSync('trees.md', '# Trees\\n\\nAn elm.');
      const library = await lib.openLibrary({ dbPath: ':memory:' });
      await library.addDocument('trees.md');
      return library.search('elm').results[0].text;
    })()`,
    'An elm.',
  ],
  statictabular: [
    `(async () => {
      const { readFileSync } = await load('node:fs');
      const { buildIndex } = await load('statictabular/build');
      await buildIndex({ rows: ${rows}, outDir: 'index', indices: [{ column: 'a' }] });
      const fetch = async (url) => new Response(readFileSync('.' + url));
      const { find } = await lib.openIndex({ baseUrl: '/index/', fetch });
      return (await find({ a: 'elm' }))[0].id;
    })()`,
    '2',
  ],
  'reactabular-columns': [`lib.arrangeColumns({ widths: { a: 7 } })(${columns})[0].width`, '7'],
  'reactabular-dnd': [`lib.moveRows({ sourceRowId: 2, targetRowId: 1 })(${rows})[0].a`, 'elm'],
  storetabular: [
    `lib.createTable({ ...${page}, defaultState: { search: { all: 'el' } } }).getSnapshot().slice()[0].a`,
    'elm',
  ],
  'reactabular-hooks': ['lib.parseState(lib.serializeState({ page: 3 })).page', '3'],
  'reactabular-virtual': [
    drawnText(
      `h((await load('reactabular-table')).Provider, { columns: ${columns} }, h(lib.Body, { rows: ${rows}, rowKey: 'id', initialRows: 1, overscan: 0 }))`,
    ),
    'oak',
  ],
  'reactabular-adt': ["lib.ADT.switch(lib.ADT.value('Elm'), { Elm: 'elm' })", 'elm'],
  'reactabular-table': ["lib.mergeProps({ className: 'a' }, { className: 'b' }).className", 'a b'],
};

const DRAWN = ['reactabular-grid', 'reactabular-virtual'];
const SQLITE_BINARY = join(
  'node_modules',
  'better-sqlite3',
  'build',
  'Release',
  'better_sqlite3.node',
);

function expectSample(app, specifier, [expression, value]) {
  const print = `Promise.resolve(${expression}).then((value) => console.log(String(value)));`;
  const commonJs = `const lib = require('${specifier}'), load = async (name) => require(name);`;
  const module = `import * as lib from '${specifier}'; const load = (name) => import(name);`;
  expect(runFile(app, 'a.cjs', commonJs + print)).toBe(value);
  expect(runFile(app, 'a.mjs', module + print)).toBe(value);
}

test.each(published.map((pkg) => [pkg.name, pkg]))(
  '%s installs with no more than it declares, and runs, as CommonJS and as ESM',
  (name, pkg) => {
    const needed = withOwnDependencies([pkg]);
    const app = createApp(name, { overrides: { 'better-sqlite3': sqliteVersion } });
    const extras = DRAWN.includes(name) ? ['react-dom@19'] : [];
    install(app, '--ignore-scripts', ...needed.map(tarballOf), ...extras);
    // Compiling SQLite again would take minutes.
    if (name === 'doctabular') cpSync(join(root, SQLITE_BINARY), join(app, SQLITE_BINARY));

    const others = published.filter((other) => !needed.includes(other)).map((other) => other.name);
    expect(
      readdirSync(join(app, 'node_modules')).filter((folder) => others.includes(folder)),
    ).toEqual([]);

    const react = join('node_modules', 'react');
    const hasRowsEntry = pkg.entries.some((entry) => entry.name === 'rows');
    const needsReact = 'react' in { ...pkg.manifest.peerDependencies } && !hasRowsEntry;
    expect(existsSync(join(app, react))).toBe(needsReact);
    if (hasRowsEntry) {
      expectSample(app, `${name}/rows`, SAMPLES[name]);
      symlinkSync(join(root, react), join(app, react), 'junction');
    }
    expectSample(app, name, SAMPLES[name]);
  },
);
