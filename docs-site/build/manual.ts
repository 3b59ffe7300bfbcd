import { join } from 'node:path';
import { highlight } from 'sugar-high';
import { lang } from 'sugar-high/lang';
import type { Plugin } from 'vite';
import { linksOf, markdown, pageFiles, readPage, readPages, type Page } from './pages.ts';
import { root } from '../../scripts/workspace.js';

const LIST = 'virtual:manual';
const PAGE = 'virtual:manual-page/';
const { escapeHtml } = markdown.utils;

/** What follows `#/` in a page's address. */
export function routeOf(file: string): string {
  if (file === 'README.md') return 'docs/overview';
  if (file === 'CONTRIBUTING.md') return 'docs/contributing';
  return file.replace(/(\/README)?\.md$/, '');
}

export const nameOf = ({ file, headings }: Page): string =>
  file === 'README.md' ? 'Overview' : (headings[0]?.text ?? file);

/** A heading that is a signature goes by its function's name. */
export const shortened = (heading: string): string => heading.replace(/\(.*/, '()');

/** In the order of the README's tables, whose links are the last to each page. */
function orderedPages(): Page[] {
  const pages = readPages();
  const linked = linksOf(pages[0]!).filter(({ anchor }) => anchor === undefined);
  const placeOf = ({ file }: Page): number => linked.findLastIndex((link) => link.file === file);
  return pages.sort((a, b) => placeOf(a) - placeOf(b));
}

// What scrolls has to be reachable by the keyboard.
Object.assign(markdown.renderer.rules, {
  fence(tokens, at) {
    const { content, info } = tokens[at]!;
    const code = highlight(content.trimEnd(), { lang: lang(info) ?? 'plaintext' });
    return `<pre class="code" tabindex="0"><code>${code}</code></pre>`;
  },
  table_open: () => '<div class="scrolls" tabindex="0"><table>',
  table_close: () => '</table></div>',
  // An empty header heads nothing.
  th_open: (tokens, at, options, _, self) => {
    if (!tokens[at + 1]!.content) tokens[at]!.tag = tokens[at + 2]!.tag = 'td';
    return self.renderToken(tokens, at, options);
  },
} satisfies typeof markdown.renderer.rules);

/** A module of the page's HTML. Its images are imported, so that the build finds and copies them. */
function pageModule(page: Page, files: string[]): string {
  const images: string[] = [];
  for (const { token, file, anchor } of linksOf(page)) {
    if (token.type === 'image') token.attrSet('src', `@image${images.push(file) - 1}@`);
    else if (files.includes(file))
      token.attrSet('href', `#/${routeOf(file)}${anchor ? `#${anchor}` : ''}`);
    // The site does not hold the repository's other files.
    else token.attrs = [['title', `${file} in the repository`]];
  }
  const html = markdown.renderer
    .render(page.tokens, markdown.options, {})
    .replace(
      /(<h[23] id="([^"]+)">)(.*?)(<\/h[23]>)/g,
      (_, start, id, text, end) =>
        `${start}<a href="#/${escapeHtml(routeOf(page.file))}#${id}">${text}</a>${end}`,
    );
  return [
    ...images.map((file, at) => `import image${at} from ${JSON.stringify(join(root, file))};`),
    `export default ${JSON.stringify(html).replace(/@(image\d+)@/g, '" + $1 + "')};`,
  ].join('\n');
}

function listModule(pages: Page[]): string {
  const entries = pages.map((page) => {
    const known = {
      path: routeOf(page.file),
      name: nameOf(page),
      sections: page.headings
        .filter(({ level }) => level === 2)
        .map(({ id, text }) => ({ id, text: shortened(text) })),
    };
    return `{ ...${JSON.stringify(known)}, load: () => import(${JSON.stringify(PAGE + known.path)}) }`;
  });
  return `export default [${entries.join(',\n')}];`;
}

/** Turns the guides and the packages' READMEs into HTML, one module a page. */
export function manual(): Plugin {
  return {
    name: 'manual',
    resolveId: (id) => (id.startsWith(LIST) ? `\0${id}` : undefined),
    load(id) {
      if (!id.startsWith(`\0${LIST}`)) return undefined;
      const files = pageFiles();
      const own = files.find((file) => id === `\0${PAGE}${routeOf(file)}`);
      for (const file of own ? [own] : files) this.addWatchFile(join(root, file));
      return own ? pageModule(readPage(own), files) : listModule(orderedPages());
    },
  };
}
