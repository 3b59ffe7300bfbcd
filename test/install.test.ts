import { execSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { vite } from '../docs-site/browser-tests/harness/start-vite';
import { published, root, withOwnDependencies } from '../scripts/workspace';

const MINUTES = 60_000;
const scratch = mkdtempSync(join(tmpdir(), 'rowpipe-install-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

// What `npm test` sets for this checkout must not steer an install elsewhere.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|NODE_ENV$)/.test(name),
  ),
);

function run(command, cwd) {
  try {
    return execSync(command, { cwd, env, encoding: 'utf8', stdio: 'pipe' }).trim();
  } catch (error) {
    throw new Error(`${command}\n${error.stdout}${error.stderr}`, { cause: error });
  }
}

function installInEmptyFolder(name, ...specs) {
  const app = join(scratch, name);
  mkdirSync(app);
  writeFileSync(join(app, 'package.json'), '{ "private": true }');
  run(
    `npm install --prefer-offline --no-audit --no-fund ${specs.map((spec) => `"${spec}"`).join(' ')}`,
    app,
  );
  return app;
}

const tarballOf = ({ manifest }) => join(scratch, `${manifest.name}-${manifest.version}.tgz`);

function runFile(app, file, code) {
  writeFileSync(join(app, file), code);
  return run(`node ${file}`, app);
}

const rows = "[{ id: 1, a: 'oak' }, { id: 2, a: 'elm', parent: 1 }]";
const columns = "[{ property: 'a' }]";
/** An expression on the package `lib`, and its value. */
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
  'reactabular-grid': ['typeof lib.Grid', 'function'],
  sourcetabular: ["lib.queryFromParams('search=elm').search.all", 'elm'],
  sqltabular: ["lib.collationKey('row2') < lib.collationKey('Row10')", 'true'],
  doctabular: ['typeof lib.openLibrary', 'function'],
  statictabular: ['typeof lib.openIndex', 'function'],
  'reactabular-columns': [`lib.arrangeColumns({ widths: { a: 7 } })(${columns})[0].width`, '7'],
  'reactabular-dnd': [`lib.moveRows({ sourceRowId: 2, targetRowId: 1 })(${rows})[0].a`, 'elm'],
  'reactabular-hooks': ['lib.parseState(lib.serializeState({ page: 3 })).page', '3'],
  'reactabular-virtual': ['typeof lib.Body.render', 'function'],
  'reactabular-adt': ["lib.ADT.switch(lib.ADT.value('Elm'), { Elm: 'elm' })", 'elm'],
  'reactabular-table': ["lib.mergeProps({ className: 'a' }, { className: 'b' }).className", 'a b'],
};

describe('tarballs', () => {
  beforeAll(() => run(`npm run tarballs -- --out "${scratch}"`, root), 5 * MINUTES);

  test.each(published.map((pkg) => [pkg.name, pkg]))(
    '%s installs with no more than it declares, and runs, as CommonJS and as ESM',
    (name, pkg) => {
      const needed = withOwnDependencies([pkg]);
      // Compiling SQLite would take minutes, and no sample opens a database.
      const app = installInEmptyFolder(name, '--ignore-scripts', ...needed.map(tarballOf));

      const [expression, value] = SAMPLES[name] ?? ['Object.keys(lib).length > 0', 'true'];
      expect(
        runFile(app, 'a.cjs', `const lib = require('${name}'); console.log(${expression});`),
      ).toBe(value);
      expect(
        runFile(app, 'a.mjs', `import * as lib from '${name}'; console.log(${expression});`),
      ).toBe(value);

      const others = published
        .filter((other) => !needed.includes(other))
        .map((other) => other.name);
      expect(
        readdirSync(join(app, 'node_modules')).filter((folder) => others.includes(folder)),
      ).toEqual([]);

      if (pkg.entries.some((entry) => entry.name === 'rows')) {
        rmSync(join(app, 'node_modules', 'react'), { recursive: true });
        expect(
          runFile(
            app,
            'rows.mjs',
            `import * as lib from '${name}/rows'; console.log(${expression});`,
          ),
        ).toBe(value);
      }
    },
    5 * MINUTES,
  );
});

describe('a git URL', () => {
  let app;

  beforeAll(() => {
    // A repository of the working tree, so that changes are tested before they are committed.
    const repository = join(scratch, 'repository');
    const isSource = (path) => !['.git', 'node_modules', 'dist', '.build'].includes(basename(path));
    cpSync(root, repository, {
      recursive: true,
      filter: (path) => path === root || isSource(path),
    });
    run('git init --quiet && git add --all', repository);
    run(
      'git -c user.name=Test -c user.email=test@example.com -c commit.gpgsign=false commit --quiet --message Test',
      repository,
    );
    app = installInEmptyFolder(
      'from-git',
      `git+${pathToFileURL(repository)}`,
      'react-dom@19',
      '@types/react@19',
      'kysely@0.28',
    );
  }, 20 * MINUTES);

  test('gives the umbrella, which draws a searched table', () => {
    const code = `
      import { createElement as h } from 'react';
      import { renderToStaticMarkup } from 'react-dom/server';
      import { search, compose, Table } from 'rowpipe';
      import { fixOrder } from 'rowpipe/treetabular/rows';
      const columns = ${columns};
      const rows = compose(fixOrder(), search.multipleColumns({ columns, query: { all: 'el' } }))(${rows});
      console.log(renderToStaticMarkup(h(Table.Provider, { columns }, h(Table.Body, { rows, rowKey: 'id' }))));`;
    expect(runFile(app, 'a.mjs', code)).toBe('<table><tbody><tr><td>elm</td></tr></tbody></table>');
  });

  test('gives every package and stylesheet at a subpath, with one copy of each', () => {
    const code = `
      for (const name of ${JSON.stringify(published.map(({ name }) => name))}) require('rowpipe/' + name);
      if (/@import/.test(require('fs').readFileSync(require.resolve('rowpipe/reactabular-grid/style.css')))) throw new Error('The stylesheet is not whole.');
      console.log(require('rowpipe').Table.Body === require('rowpipe/reactabular-table').Body);`;
    expect(runFile(app, 'a.cjs', code)).toBe('true');
  });

  test('has the command that builds a static index', () => {
    writeFileSync(join(app, 'rows.csv'), 'id,name\n1,running\n');
    const command = 'npx --no -- statictabular rows.csv --out index --lex name --language english';
    expect(run(command, app)).toMatch(/^1 rows in \d+ files/);
  });

  test('has the command that indexes documents, and needs no SQLite for a Bloom index', () => {
    mkdirSync(join(app, 'pages'));
    writeFileSync(join(app, 'pages', 'hello.md'), '---\ntitle: Hello\n---\n<p>Łódź</p>');
    run('npx --no -- doctabular build-index pages', app);
    expect(run('npx --no -- doctabular search lodz', app)).toMatch(/ hello$/);
  });

  test("keeps 'use client' on components, and off the pure functions", () => {
    const code = `
      const starts = (file) => require('fs').readFileSync('node_modules/rowpipe/dist/' + file, 'utf8').startsWith("'use client'");
      console.log(['reactabular-table/components/body.mjs', 'searchtabular/components/field.js', 'sortabular/sorter.mjs'].map(starts).join());`;
    expect(runFile(app, 'directives.cjs', code)).toBe('true,true,false');
  });

  test('has types that a strict project can use and export', () => {
    cpSync(join(__dirname, 'consumer.tsx'), join(app, 'consumer.tsx'));
    const tsc = require.resolve('typescript/bin/tsc');
    const flags = '--strict --declaration --outDir out --jsx react-jsx --module nodenext';
    expect(run(`node "${tsc}" ${flags} consumer.tsx`, app)).toBe('');
  });

  test('keeps the row type in a project that is not strict', () => {
    cpSync(join(__dirname, 'loose-consumer.ts'), join(app, 'loose.ts'));
    const tsc = require.resolve('typescript/bin/tsc');
    expect(run(`node "${tsc}" --strict false --noEmit --module nodenext loose.ts`, app)).toBe('');
  });

  test('bundles with Vite, to the grid and its styles and nothing of the servers', () => {
    // As in any React application. Without the plugin, Vite warns of each 'use client'.
    const find = `node -p "require.resolve('@vitejs/plugin-react')"`;
    const plugin = pathToFileURL(run(find, join(root, 'docs-site')));
    writeFileSync(
      join(app, 'vite.config.mjs'),
      `import react from '${plugin}'; export default { plugins: [react()] };`,
    );
    writeFileSync(join(app, 'index.html'), '<script type="module" src="/main.js"></script>');
    writeFileSync(
      join(app, 'main.js'),
      `import { Grid } from 'rowpipe/reactabular-grid';
      import 'rowpipe/reactabular-grid/style.css';
      import { useTable } from 'rowpipe';
      console.log(Grid, useTable);`,
    );
    expect(run(`node "${vite}" build --logLevel warn 2>&1`, app)).toBe('');
    const assets = join(app, 'dist', 'assets');
    const texts = readdirSync(assets).map((name) => readFileSync(join(assets, name), 'utf8'));
    expect(texts.map((text) => [text.includes('rowpipe-grid'), /sqlite/i.test(text)])).toEqual([
      [true, false],
      [true, false],
    ]);
  });
});
