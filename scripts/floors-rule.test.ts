import { join } from 'node:path';
import { Linter } from 'eslint';
import floors from './floors-rule';
import { root } from './workspace';

const lint = (folder: string, code: string) =>
  new Linter({ cwd: root })
    .verify(
      code,
      { plugins: { rowpipe: { rules: { floors } } }, rules: { 'rowpipe/floors': 'error' } },
      join(root, 'packages', folder, 'src', 'file.js'),
    )
    .map(({ message }) => message);

test.each(['@rowpipe/common', './sibling', 'react', 'lodash/get'])('allows %s', (specifier) => {
  expect(lint('sortabular', `import '${specifier}';`)).toEqual([]);
});

test.each([
  ['sortabular', "import 'searchtabular';", /floor 1.*searchtabular of floor 1/],
  ['sortabular', "export * from 'reactabular-table';", /of floor 2/],
  ['common', "export { a } from 'treetabular/rows';", /floor 0/],
  ['react-edit', "import('sortabular');", /has to work alone/],
  ['react-edit', "import '../../sortabular/src/sorter';", /by its name/],
  ['react-edit', "import 'rowpipe';", /umbrella/],
  ['reactabular-grid', "import '@rowpipe/common';", /public exports only/],
  ['reactabular-grid', "import 'edittabular/internal';", /public exports only/],
  ['storetabular', "import 'reactabular-hooks';", /of floor 5/],
])('in %s, refuses %s', (folder, code, reason) => {
  expect(lint(folder, code)).toEqual([expect.stringMatching(reason)]);
});

test('a package may import its own floor only as a declared peer', () => {
  expect(lint('reactabular-virtual', "import 'reactabular-table';")).toEqual([]);
  expect(lint('react-edit', "import 'reactabular-table';")).toHaveLength(1);
});

test('below the store, a development dependency allows only its internal entry', () => {
  expect(lint('sqltabular', "import 'grouptabular/internal';")).toEqual([]);
  expect(lint('sqltabular', "import 'grouptabular';")).toEqual([
    'Add grouptabular to the dependencies of sqltabular.',
  ]);
});
