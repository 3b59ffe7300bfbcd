// Writes down what the built packages offer, for later versions to be checked against.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import ts from 'typescript';
import { resolveWorkspace } from '../build/resolve.mjs';
import { bundleStyles } from '../build/styles.mjs';
import { declarationOf } from '../build/types.mjs';
import { packages, published, root, umbrella } from '../workspace.js';
import { classNamesIn, manifestNames, stylesheetNames } from './public-names.js';

/** @param {import('../workspace.js').Package} pkg */
const sourceFilesOf = ({ dir }) =>
  readdirSync(join(dir, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => join(dir, 'src', file));

/** The types of every entry in one file, with a namespace for each. */
export async function bundledTypes() {
  const input = join(root, '.build', 'types', 'entries.d.ts');
  const lines = [umbrella, ...published]
    .flatMap(({ entries }) => entries)
    .map(({ specifier }) => `export * as ${specifier.replace(/\W/g, '_')} from '${specifier}';`);
  writeFileSync(input, lines.join('\n'));

  const bundle = await rollup({
    input,
    plugins: [resolveWorkspace(umbrella, { extensions: ['.d.ts'], locate: declarationOf }), dts()],
  });
  const { output } = await bundle.generate({});
  await bundle.close();
  const file = ts.createSourceFile('types.d.ts', output[0].code, ts.ScriptTarget.Latest);
  return ts.createPrinter({ removeComments: true }).printFile(file);
}

/** One line for each subpath, command, peer, class, attribute and CSS variable. */
export function publicNames() {
  const ofPackages = [umbrella, ...published].flatMap(({ name, dir, manifest }) => {
    const stylesheet = join(dir, 'style.css');
    const css = existsSync(stylesheet) ? bundleStyles(stylesheet) : '';
    return [
      ...manifestNames(manifest).map((line) => `${name}: ${line}`),
      ...stylesheetNames(css).map((line) => `${name}/style.css: ${line}`),
    ];
  });
  // Not listed by package, as the code that sets a class may move to another.
  const classNames = packages
    .flatMap(sourceFilesOf)
    .filter((file) => !file.includes('.test'))
    .flatMap((file) => classNamesIn(file, readFileSync(file, 'utf8')))
    .map((name) => `markup: class ${name}`);
  return [...new Set([...ofPackages, ...classNames])].sort();
}

/** @param {string} folder */
function copyTypeTests(folder) {
  mkdirSync(folder, { recursive: true });
  for (const pkg of [umbrella, ...published]) {
    for (const file of sourceFilesOf(pkg).filter((path) => path.includes('.test-d.'))) {
      const code = readFileSync(file, 'utf8').replaceAll("from '.'", `from '${pkg.name}'`);
      writeFileSync(join(folder, `${pkg.name}.${basename(file)}`), code);
    }
  }
}

/** @param {string} folder */
export async function writeSnapshot(folder) {
  copyTypeTests(join(folder, 'type-tests'));
  writeFileSync(join(folder, 'types.d.ts'), await bundledTypes());
  writeFileSync(join(folder, 'names.txt'), `${publicNames().join('\n')}\n`);
}
