// The manual's pages: the same files serve the repository, the checks and the site.
const { readdirSync, readFileSync } = require('node:fs');
const { join, posix } = require('node:path');
const MarkdownIt = require('markdown-it');
const { published, root } = require('../workspace.js');

/**
 * @typedef {ReturnType<typeof markdown.parse>[number]} Token
 *
 * @typedef {object} Page
 * @property {string} file From the repository's root.
 * @property {Token[]} tokens Each heading has the `id` that GitHub gives it.
 * @property {{ id: string, text: string, level: number }[]} headings
 */

const markdown = new MarkdownIt();

/** @param {Token} inline */
const textOf = (inline) =>
  (inline.children ?? [])
    .map(({ type, content }) => (type === 'softbreak' ? ' ' : content))
    .join('');

/**
 * @param {string} file
 * @param {string} text
 * @returns {Page}
 */
function parsePage(file, text) {
  const tokens = markdown.parse(text, {});
  /** @type {Map<string, number>} */
  const used = new Map();
  const headings = tokens.flatMap((token, at) => {
    const inline = tokens[at + 1];
    if (token.type !== 'heading_open' || !inline) return [];
    const slug = textOf(inline)
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-');
    const repeats = used.get(slug) ?? 0;
    used.set(slug, repeats + 1);
    const id = repeats === 0 ? slug : `${slug}-${repeats}`;
    token.attrSet('id', id);
    return { id, text: textOf(inline), level: Number(token.tag[1]) };
  });
  return { file, tokens, headings };
}

const pageFiles = () => [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(root, 'docs')).flatMap((name) =>
    name.endsWith('.md') ? `docs/${name}` : [],
  ),
  ...published.map(({ name }) => `packages/${name}/README.md`),
];

/** @param {string} file */
const readPage = (file) => parsePage(file, readFileSync(join(root, file), 'utf8'));

const readPages = () => pageFiles().map(readPage);

/**
 * The page's links and images that lead into the repository.
 *
 * @param {Page} page
 */
const linksOf = ({ file: from, tokens }) =>
  tokens
    .flatMap(({ children }) => children ?? [])
    .flatMap((token) => {
      const href = String(token.attrGet('href') ?? token.attrGet('src') ?? '');
      if (!href || /^[a-z]+:/.test(href)) return [];
      const [path = '', anchor] = decodeURI(href).split('#');
      return { token, href, file: path ? posix.join(posix.dirname(from), path) : from, anchor };
    });

module.exports = { markdown, textOf, parsePage, pageFiles, readPage, readPages, linksOf };
