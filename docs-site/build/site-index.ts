import type * as Bloom from 'doctabular/bloom';
import type { Plugin } from 'vite';
import { readPages, textOf, type Page } from './pages.ts';
import { exampleTexts } from '../src/shell/example-texts.ts';
import { loadSource } from './load-source.ts';
import { nameOf, routeOf, shortened } from './manual.ts';
import { writePublicData } from './write-public-data.ts';

/** Each section is a document, so that a hit leads to its place on the page. */
function sectionsOf(page: Page): Bloom.BloomDocument[] {
  const path = routeOf(page.file);
  const title = nameOf(page);
  const sections = [{ path, title, text: '' }];
  const headings = page.headings.values();
  for (const token of page.tokens) {
    const heading = token.type === 'heading_open' ? headings.next().value : undefined;
    if (heading && heading.level > 1)
      sections.push({
        path: `${path}#${heading.id}`,
        title: `${title} › ${shortened(heading.text)}`,
        text: '',
      });
    sections.at(-1)!.text += `${token.type === 'inline' ? textOf(token) : token.content}\n`;
  }
  return sections;
}

/** Writes the index of the site's search box. */
export function siteIndex(): Plugin {
  return {
    name: 'site-index',
    async configResolved({ publicDir }) {
      const { buildBloomIndex } = await loadSource<typeof Bloom>('doctabular/bloom');
      const examples = exampleTexts.map(({ path, name, title, lead }) => ({
        path,
        title: `Example › ${name}`,
        text: `${title}\n${lead}`,
      }));
      const documents = [...readPages().flatMap(sectionsOf), ...examples];
      writePublicData(publicDir, 'search.bin', buildBloomIndex(documents, { errorRate: 0.002 }));
    },
  };
}
