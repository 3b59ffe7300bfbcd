// Packs the named packages, or all, with the others of ours that they need, and prints how to install them.
import { execSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { published, root, withOwnDependencies } from './workspace.js';

const { values, positionals: names } = parseArgs({
  allowPositionals: true,
  options: { out: { type: 'string' } },
});

const all = published.map(({ name }) => name);
const unknown = names.find((name) => !all.includes(name));
if (unknown !== undefined) {
  console.error(`There is no package "${unknown}". They are ${all.join(', ')}.`);
  process.exit(2);
}

const out = values.out ? resolve(process.env.INIT_CWD ?? '', values.out) : join(root, 'tarballs');
const wanted = published.filter(({ name }) => names.length === 0 || names.includes(name));

console.error('Building…');
execSync('npm run --silent build', { cwd: root, stdio: ['ignore', 'ignore', 'inherit'] });
mkdirSync(out, { recursive: true });
const files = withOwnDependencies(wanted).map(({ dir }) => {
  const env = { ...process.env, npm_config_pack_destination: out };
  return join(out, execSync('npm pack --silent', { cwd: dir, env, encoding: 'utf8' }).trim());
});

console.error('In your application, run:\n');
console.log(`npm install ${files.map((file) => `"${file}"`).join(' ')}`);
