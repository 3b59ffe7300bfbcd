// Turns the code blocks of a page into files to compile.
const { readFileSync } = require('node:fs');
const { join } = require('node:path');

/**
 * @typedef {object} Example
 * @property {string} name
 * @property {string} code Its lines have the numbers that they have in the page.
 * @property {boolean} isWhole
 * @property {number} line Where its own block starts. What is above is its setting.
 */

const GIVEN = join(__dirname, 'given.ts');
const givenNames = [
  ...readFileSync(GIVEN, 'utf8').matchAll(/^export \w+ (?:const |function )?(\w+)/gm),
].map(([, name = '']) => name);

const IMPORT = /^import (type )?(?:([^;']+) from )?('[^']+');/gm;

/**
 * One import for each name, as blocks may repeat a name but not the rest of its line.
 *
 * @param {RegExpMatchArray} match
 * @returns {[name: string, statement: string][]}
 */
function importsOf([statement, type = '', clause, from = '']) {
  if (!clause?.startsWith('{')) return [[clause?.split(' ').at(-1) ?? from, statement]];
  return (clause.match(/\w[\w ]*/g) ?? []).map((name) => [
    name.trim().split(' ').at(-1) ?? '',
    `import ${type}{ ${name.trim()} } from ${from};`,
  ]);
}

/**
 * A reader takes each block to go on from those above it, so each is a scope inside the last.
 *
 * @param {{ line: number, code: string }[]} blocks
 */
function joinFragments(blocks) {
  const imports = new Map(
    givenNames.map((name) => [name, `import { ${name} } from ${JSON.stringify(GIVEN)};`]),
  );
  let body = '';
  for (const { line, code } of blocks) {
    for (const match of code.matchAll(IMPORT))
      for (const [name, statement] of importsOf(match)) imports.set(name, statement);
    body += `${'\n'.repeat(line + 1 - body.split('\n').length)}void async function () {\n`;
    body += code
      .replace(IMPORT, (statement) => statement.replace(/.+/g, ''))
      .replace(/^export default /gm, 'void ')
      .replace(/^export \{(.*)\};/gm, (_, names) => `void [${names.replace(/ as \w+/g, '')}];`)
      .replace(/^export /gm, '');
  }
  return [...imports.values()].join(' ') + body + '};'.repeat(blocks.length);
}

/**
 * A block whose first line is a comment with a file's name is that whole file. The others are
 * fragments, which may use the names in `given.ts`.
 *
 * @param {import('./pages.js').Page} page
 * @returns {Example[]}
 */
function examplesOf({ tokens }) {
  const blocks = tokens
    .filter(({ type, info }) => type === 'fence' && /^[jt]sx?$/.test(info))
    .map(({ map, content }) => ({
      line: map?.[0] ?? 0,
      code: content,
      name: /^\/\/ ([\w-]+\.c?[jt]sx?)\n/.exec(content)?.[1],
    }));
  const files = blocks.flatMap(({ line, code, name }) =>
    name ? { name, code: '\n'.repeat(line + 1) + code, isWhole: true, line } : [],
  );
  const fragments = blocks.filter(({ name }) => !name);
  return files.concat(
    fragments.map(({ line }, place) => ({
      name: `line-${line}.tsx`,
      code: joinFragments(fragments.slice(0, place + 1)),
      isWhole: false,
      line,
    })),
  );
}

module.exports = { examplesOf };
