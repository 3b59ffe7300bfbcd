import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readPages } from '../../scripts/docs/pages';
import { published } from '../../scripts/workspace';
import { createApp, install, run, runFile, tarballOf } from './apps';

const legacy = published.filter(({ manifest }) => manifest.module.includes('legacy'));

describe('webpack 4, with no loaders', () => {
  let app;

  /** Returns the bundle's path. Any error or warning fails. */
  function bundle(name) {
    const config = {
      mode: 'production',
      target: 'node',
      entry: `./${name}.js`,
      output: { filename: `${name}.js` },
      optimization: { minimize: false },
      performance: false,
    };
    const code = `require('webpack')(${JSON.stringify(config)}, (error, stats) => {
      if (error) throw error;
      console.log(stats.toString('errors-warnings'));
    });`;
    expect(runFile(app, 'bundle.js', code)).toBe('');
    return join(app, 'dist', `${name}.js`);
  }

  beforeAll(() => {
    app = createApp('webpack-4');
    install(app, 'webpack@4', 'react@18', 'react-dom@18', ...legacy.map(tarballOf));
  });

  test('builds an application that runs', () => {
    cpSync(join(__dirname, 'fixtures', 'old-application.js'), join(app, 'main.js'));
    expect(run(`node "${bundle('main')}"`, app)).toBe('É*lmPa*lm\nÉ*lmPa*lm');
  });

  test('leaves out what is not imported', () => {
    const code = "import { multipleColumns } from 'searchtabular'; console.log(multipleColumns);";
    writeFileSync(join(app, 'small.js'), code);
    const bundled = readFileSync(bundle('small'), 'utf8');
    expect(bundled).toContain('function multipleColumns');
    expect(bundled).not.toMatch(/function (highlighter|Field|createCache)|jsx-runtime/);
  });

  test('finds the stylesheets, though it does not read `exports`', () => {
    const sheets = legacy.filter(({ manifest }) => './style.css' in manifest.exports);
    expect(sheets.length).toBeGreaterThan(0);
    for (const { name } of sheets)
      expect([name, existsSync(join(app, 'node_modules', name, 'style.css'))]).toEqual([
        name,
        true,
      ]);
  });
});

test("the migration guide's overrides replace the old copies under a wrapper library", () => {
  const guide = readPages().find(({ file }) => file === 'docs/migrating.md');
  const snippet = guide.tokens.find(
    ({ info, content }) => info === 'json' && content.includes('overrides'),
  );
  const { dependencies, overrides } = JSON.parse(snippet.content);

  const wrapper = createApp('wrapper', {
    name: 'wrapper',
    version: '1.0.0',
    dependencies: { 'reactabular-table': '^8.14.0', sortabular: '^1.6.0' },
  });
  writeFileSync(join(wrapper, 'index.js'), "exports.Table = require('reactabular-table');");
  run('npm pack', wrapper);

  const app = createApp('overrides', { dependencies, overrides });
  for (const pkg of legacy.filter(({ name }) => name in dependencies))
    cpSync(tarballOf(pkg), join(app, dependencies[pkg.name].replace('file:', '')));
  install(app, 'react@18', join(wrapper, 'wrapper-1.0.0.tgz'));

  const isShared = "console.log(require('wrapper').Table === require('reactabular-table'))";
  expect(runFile(app, 'a.js', isShared)).toBe('true');
  expect(existsSync(join(app, 'node_modules', 'wrapper', 'node_modules'))).toBe(false);
});
