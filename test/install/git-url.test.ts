import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { vite } from '../../docs-site/browser-tests/harness/start-vite';
import { published, root } from '../../scripts/workspace';
import { copyWorkingTree, createApp, install, run, runFile } from './apps';

describe('a git URL, with no compiler', () => {
  let app;

  beforeAll(() => {
    const repository = copyWorkingTree('repository');
    run('git init --quiet && git add --all', repository);
    run(
      'git -c user.name=Test -c user.email=test@example.com -c commit.gpgsign=false commit --quiet --message Test',
      repository,
    );
    app = createApp('from-git');
    install(
      app,
      `git+${pathToFileURL(repository)}`,
      'react-dom@19',
      '@types/react@19',
      'kysely@0.28',
    );
  }, 20 * 60_000);

  test('gives the umbrella, which draws a searched table', () => {
    const code = `
      import { createElement as h } from 'react';
      import { renderToStaticMarkup } from 'react-dom/server';
      import { search, compose, Table } from 'rowpipe';
      import { fixOrder } from 'rowpipe/treetabular/rows';
      const columns = [{ property: 'a' }];
      const rows = compose(fixOrder(), search.multipleColumns({ columns, query: { all: 'el' } }))([{ id: 1, a: 'oak' }, { id: 2, a: 'elm', parent: 1 }]);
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
    cpSync(join(__dirname, 'fixtures', 'consumer.tsx'), join(app, 'consumer.tsx'));
    const tsc = require.resolve('typescript/bin/tsc');
    const flags = '--strict --declaration --outDir out --jsx react-jsx --module nodenext';
    expect(run(`node "${tsc}" ${flags} consumer.tsx`, app)).toBe('');
  });

  test('keeps the row type in a project that is not strict', () => {
    cpSync(join(__dirname, 'fixtures', 'loose-consumer.ts'), join(app, 'loose.ts'));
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
    // The first load's script, and the stylesheet.
    expect(texts.filter((text) => text.includes('rowpipe-grid'))).toHaveLength(2);
    // Without this, the minified colours need a `color-scheme` on the page.
    expect(texts.join()).toContain(':where(:root){--lightningcss-dark: }');
    expect(texts.filter((text) => /sqlite/i.test(text))).toEqual([]);
  });
});
