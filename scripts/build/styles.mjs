import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from '../workspace.js';

/**
 * A stylesheet with what it imports written in, so that it works from a `<link>` and in the umbrella.
 *
 * @param {string} file
 * @returns {string}
 */
export const bundleStyles = (file) =>
  readFileSync(file, 'utf8').replace(/^@import '(.+)';$/gm, (_, path) =>
    bundleStyles(join(path.startsWith('.') ? dirname(file) : join(root, 'packages'), path)),
  );
