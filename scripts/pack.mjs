// Packs the named packages, or all the single ones, with the others of ours that they need, and prints how to install them.
import { execSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { packInto } from './tarball.mjs';
import { published, root, umbrella, withOwnDependencies } from './workspace.js';

const { values, positionals: names } = parseArgs({
  allowPositionals: true,
  options: { out: { type: 'string' } },
});

const choices = [umbrella, ...published];
const all = choices.map(({ name }) => name);
const unknown = names.find((name) => !all.includes(name));
if (unknown !== undefined) {
  console.error(`There is no package "${unknown}". They are ${all.join(', ')}.`);
  process.exit(2);
}

const out = values.out ? resolve(process.env.INIT_CWD ?? '', values.out) : join(root, 'tarballs');
const wanted = names.length === 0 ? published : choices.filter(({ name }) => names.includes(name));

console.error('Building…');
execSync('npm run --silent build', { cwd: root, stdio: ['ignore', 'ignore', 'inherit'] });
mkdirSync(out, { recursive: true });
const files = withOwnDependencies(wanted).map((pkg) => packInto(pkg, out));

console.error('In your application, run:\n');
console.log(`npm install ${files.map((file) => `"${file}"`).join(' ')}`);
