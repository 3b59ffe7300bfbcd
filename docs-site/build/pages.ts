import { createRequire } from 'node:module';
import type * as Pages from '../../scripts/docs/pages.js';

export type Page = Pages.Page;

// Vite bundles what a config imports, and that would break the script's own `require`.
const pages: typeof Pages = createRequire(import.meta.url)('../../scripts/docs/pages.js');

export const { linksOf, markdown, pageFiles, readPage, readPages, textOf } = pages;
