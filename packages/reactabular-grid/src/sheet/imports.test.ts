import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';

const root = resolve(__dirname, '..');
const files = readdirSync(root, { recursive: true })
  .filter((name) => /\.tsx?$/.test(name) && !name.includes('.test'))
  .map((name) => join(root, name));

/** What a file imports, as paths and names of packages. */
function importsOf(file, { withTypes }) {
  const found = [
    ...readFileSync(file, 'utf8').matchAll(/^(?:import|export)( type)? [^;]*?from '(.*)'/gm),
  ];
  return found
    .filter(([, isType]) => withTypes || !isType)
    .map(([, , name]) =>
      name.startsWith('.')
        ? ['ts', 'tsx'].map((end) => resolve(dirname(file), `${name}.${end}`)).find(existsSync)
        : name,
    );
}

function reachedFrom(start, options) {
  const reached = new Set(importsOf(start, options));
  for (const file of reached)
    if (files.includes(file)) for (const next of importsOf(file, options)) reached.add(next);
  return reached;
}

test('no file of the sheet is in a cycle of imports, not even of types', () => {
  const sheet = files.filter((file) => file.startsWith(join(root, 'sheet')));
  const cyclic = sheet.filter((file) => reachedFrom(file, { withTypes: true }).has(file));
  expect(sheet.length).toBeGreaterThan(20);
  expect(cyclic.map((file) => relative(root, file))).toEqual([]);
});

test('the sheet and its runner load no React', () => {
  const reached = reachedFrom(join(root, 'sheet-runner.ts'), { withTypes: false });
  expect([...reached].filter((name) => !files.includes(name)).sort()).toEqual([
    'edittabular',
    'grouptabular',
    'storetabular',
  ]);
});
