// Holds the built packages' public API to the reports in `api/`. With `--write`, it writes them anew.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { apiReports } from './api/reports.mjs';
import { root } from './workspace.js';

const folder = join(root, 'api');
const reports = apiReports();
const committedNames = readdirSync(folder).filter((name) => name.endsWith('.txt'));

if (process.argv.includes('--write')) {
  for (const name of committedNames) rmSync(join(folder, name));
  for (const [name, text] of reports) writeFileSync(join(folder, name), text);
} else {
  /** @param {string} name */
  const committed = (name) =>
    existsSync(join(folder, name)) ? readFileSync(join(folder, name), 'utf8') : undefined;
  const changed = [...new Set([...reports.keys(), ...committedNames])].filter(
    (name) => reports.get(name) !== committed(name),
  );
  if (changed.length > 0) {
    console.error(
      `The public API differs from ${changed.map((name) => `api/${name}`).join(', ')}.\n` +
        'Run `npm run api`, and commit the reports.',
    );
    process.exitCode = 1;
  }
}
