// Fails if the built packages have removed or narrowed anything that a release in `api/releases/` offered.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import ts from 'typescript';
import { compareExports } from './release/compare-exports.js';
import { bundledTypes, publicNames } from './release/snapshot.mjs';
import { root } from './workspace.js';

const releases = join(root, 'api', 'releases');

/** @type {ts.CompilerOptions} */
const COMPILER_OPTIONS = {
  strict: true,
  noUncheckedIndexedAccess: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.Preserve,
  jsx: ts.JsxEmit.ReactJSX,
  types: ['node'],
  skipLibCheck: true,
  noEmit: true,
};

const currentTypes = join(root, '.build', 'current-types.d.ts');
writeFileSync(currentTypes, await bundledTypes());
const currentNames = new Set(publicNames());

/** @param {string} folder */
function typeBreaks(folder) {
  const releasedTypes = join(folder, 'types.d.ts');
  const program = ts.createProgram([releasedTypes, currentTypes], COMPILER_OPTIONS);
  return compareExports(program, releasedTypes, currentTypes);
}

/** @param {string} folder */
function missingNames(folder) {
  return readFileSync(join(folder, 'names.txt'), 'utf8')
    .split('\n')
    .filter((name) => name && !currentNames.has(name))
    .map((name) => `${name} was removed.`);
}

/**
 * The release's type tests, compiled against today's build.
 *
 * @param {string} folder
 */
function typeTestErrors(folder) {
  const tests = join(folder, 'type-tests');
  const files = readdirSync(tests).map((file) => join(tests, file));
  const program = ts.createProgram(files, COMPILER_OPTIONS);
  return ts.getPreEmitDiagnostics(program).map(({ file, start = 0, messageText }) => {
    const line = (file?.getLineAndCharacterOfPosition(start).line ?? 0) + 1;
    const message = ts.flattenDiagnosticMessageText(messageText, '\n');
    return `${relative(root, file?.fileName ?? tests)}:${line}: ${message}`;
  });
}

/**
 * Runs the scripts that use the release's command-line flags and HTTP parameters.
 *
 * @param {string} folder
 */
function usageErrors(folder) {
  const scripts = join(folder, 'usage');
  return (existsSync(scripts) ? readdirSync(scripts) : []).flatMap((script) => {
    const { status, stderr } = spawnSync(process.execPath, [join(scripts, script)], {
      encoding: 'utf8',
    });
    return status === 0 ? [] : `usage/${script} fails:\n${stderr}`;
  });
}

for (const version of readdirSync(releases)) {
  const checks = [typeBreaks, missingNames, typeTestErrors, usageErrors];
  const breaks = checks.flatMap((check) => check(join(releases, version)));
  if (breaks.length === 0) {
    console.log(`Everything that ${version} offered is still there.`);
  } else {
    console.error(`Programs written for ${version} would break:`);
    for (const message of breaks) console.error(`  ${message}`);
    process.exitCode = 1;
  }
}
