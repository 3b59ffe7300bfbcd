// The text of each file in `api/`.
import { existsSync } from 'node:fs';
import { join, normalize, sep } from 'node:path';
import ts from 'typescript';
import { bundleStyles } from '../build/styles.mjs';
import { declarationOf } from '../build/types.mjs';
import { packages, published, sources, umbrella } from '../workspace.js';
import { publicTypes } from './public-types.mjs';

/** @param {Iterable<string>} texts */
const sorted = (texts) => [...new Set(texts)].sort();

/**
 * @param {string} title
 * @param {string[]} names
 */
const list = (title, names) =>
  names.length > 0 ? [`${title}:`, ...sorted(names).map((name) => `  ${name}`)] : [];

/** @param {import('../workspace.js').Package} pkg */
function stylesheetOf({ name, dir }) {
  const file = join(dir, 'style.css');
  if (!existsSync(file)) return [];
  const css = bundleStyles(file).replace(/\/\*[^]*?\*\//g, '');
  return list(`Names in ${name}/style.css`, css.match(/(\.|--|\bdata-)[a-z][\w-]*/g) ?? []);
}

/**
 * A type stands in the report of the package that declares it, so a change to it shows once.
 *
 * @returns {Map<string, string>} By file name.
 */
export function apiReports() {
  const paths = Object.fromEntries(
    [...sources].map(([specifier, source]) => [specifier, [declarationOf(source)]]),
  );
  const program = ts.createProgram(Object.values(paths).flat(), {
    module: ts.ModuleKind.Preserve,
    types: [],
    paths,
  });

  /** @type {Map<string, string[]>} */
  const heads = new Map();
  /** @type {import('./public-types.mjs').Declared[]} */
  const all = [];
  for (const pkg of [umbrella, ...published]) {
    const lines = pkg.entries.flatMap(({ specifier, source }) => {
      const { exports, declared } = publicTypes(program, declarationOf(source));
      all.push(...declared);
      const names = exports.map(({ name, isType }) => (isType ? `type ${name}` : name));
      return list(`Exports of ${specifier}`, names);
    });
    const commands = list('Commands', Object.keys(pkg.manifest.bin ?? {}));
    heads.set(pkg.name, [...lines, ...commands, ...stylesheetOf(pkg)]);
  }

  return new Map(
    [umbrella, ...packages].map(({ name, entries }) => {
      const folder = join(declarationOf(entries[0]?.source ?? ''), '..') + sep;
      const own = all.filter(({ file }) => normalize(file).startsWith(folder));
      const texts = sorted(own.map(({ name, text }) => `${name} ${text}`)).map((text) =>
        text.slice(text.indexOf(' ') + 1),
      );
      const head = heads.get(name) ?? ['Types that the packages share. Each has its own copy.'];
      const parts = [`${name}: written by \`npm run api\`.`, head.join('\n'), ...texts];
      return [`${name.replace('@rowpipe/', '')}.txt`, `${parts.join('\n\n')}\n`];
    }),
  );
}
