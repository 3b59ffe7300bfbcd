// Checks the manual's links, compiles its code blocks against the built packages, and runs the whole files among them.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import ts from 'typescript';
import { runnerImport } from 'vite';
import { examplesOf } from './docs/examples.js';
import { brokenLinks } from './docs/links.js';
import { readPages } from './docs/pages.js';
import { root } from './workspace.js';

const folder = join(root, '.build', 'examples');
const pages = readPages();

rmSync(folder, { recursive: true, force: true });
const examples = pages.flatMap((page) =>
  examplesOf(page).map((example) => {
    const path = join(folder, page.file, example.name);
    mkdirSync(join(path, '..'), { recursive: true });
    writeFileSync(path, example.code);
    return { ...example, path, page: page.file };
  }),
);

/** As a strict application would compile them. */
function compileErrors() {
  const program = ts.createProgram(
    examples.map(({ path }) => path),
    {
      strict: true,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.Preserve,
      jsx: ts.JsxEmit.ReactJSX,
      types: ['node'],
      checkJs: true,
      skipLibCheck: true,
      allowImportingTsExtensions: true,
      noEmit: true,
    },
  );
  return ts.getPreEmitDiagnostics(program).flatMap(({ file, start = 0, messageText }) => {
    const example = examples.find(({ path }) => file && path === join(file.fileName));
    const line = (file?.getLineAndCharacterOfPosition(start).line ?? 0) + 1;
    // A fragment's imports are all on the first line.
    if (example && line > 1 && line <= example.line) return [];
    return `${example?.page ?? file?.fileName}:${line > 1 ? line : example?.line}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
  });
}

/** @type {import('vite').Plugin} */
const withoutStyles = {
  name: 'without-styles',
  enforce: 'pre',
  resolveId: (id) => (id.endsWith('.css') ? '\0style' : null),
  load: (id) => (id === '\0style' ? '' : null),
};

/**
 * A file's default export is a component, which has to draw a row.
 *
 * @param {(typeof examples)[number]} example
 */
async function runErrors({ path, page, name }) {
  try {
    /** @type {{ default?: unknown }} */
    const { default: Component } = name.endsWith('.cjs')
      ? await import(pathToFileURL(path).href)
      : (await runnerImport(path, { root, plugins: [withoutStyles] })).module;
    if (typeof Component !== 'function') return [];
    const markup = renderToString(createElement(/** @type {() => null} */ (Component)));
    return /<tbody.*<td/.test(markup) ? [] : [`${page}: ${name} draws no row.`];
  } catch (error) {
    return [`${page}: ${name} throws ${error}`];
  }
}

const errors = [...brokenLinks(pages), ...compileErrors()];
for (const example of examples) if (example.isWhole) errors.push(...(await runErrors(example)));

for (const error of errors) console.error(error);
if (errors.length > 0) process.exitCode = 1;
