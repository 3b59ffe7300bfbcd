const { existsSync } = require('node:fs');
const { join } = require('node:path');
const { root } = require('../workspace.js');
const { linksOf } = require('./pages.js');

/**
 * The links that lead to no file or heading, and the pages that the README does not list.
 * Links to other sites are not followed.
 *
 * @param {import('./pages.js').Page[]} pages The README first.
 * @returns {string[]}
 */
function brokenLinks(pages) {
  const broken = pages.flatMap((page) =>
    linksOf(page).flatMap(({ href, file, anchor }) => {
      const target = pages.find((other) => other.file === file);
      if (!target && (file.startsWith('..') || !existsSync(join(root, file))))
        return `${page.file}: ${href} leads to no file.`;
      if (anchor !== undefined && !target?.headings.some(({ id }) => id === anchor))
        return `${page.file}: ${href} leads to no heading.`;
      return [];
    }),
  );
  const listed = new Set(
    pages
      .slice(0, 1)
      .flatMap(linksOf)
      .map(({ file }) => file),
  );
  const unlisted = pages.slice(1).filter(({ file }) => !listed.has(file));
  return [...broken, ...unlisted.map(({ file }) => `README.md: It has no link to ${file}.`)];
}

module.exports = { brokenLinks };
