import { examplesOf } from './examples';
import { brokenLinks } from './links';
import { parsePage } from './pages';

test('a link needs its file and its heading, and a page its link in the README', () => {
  const pages = [
    parsePage(
      'README.md',
      '[a](docs/a.md#fn-x-y-) [b](docs/a.md#again-1) [c](https://example.com/#no) [d](LICENSE)',
    ),
    parsePage(
      'docs/a.md',
      '# `fn({ x, y? })`\n## Again\n## Again\n[e](#gone) ![f](gone.png) [g](../..)',
    ),
    parsePage('docs/b.md', ''),
  ];
  expect(brokenLinks(pages)).toEqual([
    'docs/a.md: #gone leads to no heading.',
    'docs/a.md: gone.png leads to no file.',
    'docs/a.md: ../.. leads to no file.',
    'README.md: It has no link to docs/b.md.',
  ]);
});

test('code keeps its line numbers, and only a fragment gets the blocks above it', () => {
  const blocks = ["import { a } from 'a';\nexport const b = a;", '// whole.ts\nc;', 'd(b);'];
  const text = blocks.map((code) => `Prose.\n\n\`\`\`ts\n${code}\n\`\`\`\n`).join('\n');
  const [whole, , last] = examplesOf(parsePage('a.md', text));
  const lineOf = (code, line) => code.split('\n').indexOf(line);

  expect([whole.name, whole.code.trim()]).toEqual(['whole.ts', blocks[1]]);
  expect(lineOf(whole.code, 'c;')).toBe(lineOf(text, 'c;'));
  expect(lineOf(last.code, 'd(b);')).toBe(lineOf(text, 'd(b);'));
  expect(last.code).toMatch(/import \{ a ?\} from 'a';[^]*\nconst b = a;/);
});
