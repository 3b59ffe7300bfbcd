import { join } from 'node:path';
import type { Alias } from 'vite';
import { packages, sources } from '../../scripts/workspace.js';

/** Points each of our packages at its source, so that the site needs no build of them. */
export const sourceAliases: Alias[] = [
  ...[...sources].map(([name, source]) => ({ find: new RegExp(`^${name}$`), replacement: source })),
  ...packages.map(({ name, dir }) => ({
    find: `${name}/style.css`,
    replacement: join(dir, 'style.css'),
  })),
];
