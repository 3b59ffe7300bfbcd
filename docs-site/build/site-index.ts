import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type * as Bloom from 'doctabular/bloom';
import type { Plugin } from 'vite';
import { root } from '../../scripts/workspace.js';
import { pageTexts } from '../src/shell/page-texts.ts';
import { loadSource } from './load-source.ts';
import { writePublicData } from './write-public-data.ts';

/** Writes the index of the site's search box. A page is found by its own text and by its packages' READMEs. */
export function siteIndex(): Plugin {
  return {
    name: 'site-index',
    async configResolved({ publicDir }) {
      const { buildBloomIndex } = await loadSource<typeof Bloom>('doctabular/bloom');
      const readmeOf = (name: string): string =>
        readFileSync(join(root, 'packages', name, 'README.md'), 'utf8');
      const documents = pageTexts.map(({ path, name, title, lead, packages }) => ({
        path,
        title: `${name}: ${title}`,
        text: [lead, ...packages.map(readmeOf)].join('\n'),
      }));
      writePublicData(publicDir, 'search.bin', buildBloomIndex(documents, { errorRate: 0.02 }));
    },
  };
}
