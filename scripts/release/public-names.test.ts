import { classNamesIn, manifestNames, stylesheetNames } from './public-names';

test('a stylesheet offers its classes, its attributes, and the variables that it reads', () => {
  const css = `/* .gone */ .a > .b-c[data-theme='dark'] { --set: 0.5px; color: var(--read, red); }`;
  expect(stylesheetNames(css)).toEqual(['.a', '.b-c', "[data-theme='dark']", '--read']);
});

test('a source file offers the classes that it sets, however it spells them', () => {
  const code = `
    const CLASS_NAMES = { match: 'highlight' };
    const props = { className: clsx('a b', side === 'left' && \`pinned-\${side}\`), title: 'no' };
    const toggle = <i id="no" className={isOpen ? 'less' : 'more'} />;`;
  expect(classNamesIn('a.tsx', code)).toEqual(['highlight', 'a', 'b', 'less', 'more']);
});

test('a manifest offers its subpaths, its commands and each range of its peers', () => {
  const manifest = {
    exports: { './rows': '' },
    bin: { a: '' },
    peerDependencies: { b: '^1 || ^2' },
  };
  expect(manifestNames(manifest)).toEqual([
    'subpath ./rows',
    'command a',
    'peer b@^1',
    'peer b@^2',
  ]);
});
