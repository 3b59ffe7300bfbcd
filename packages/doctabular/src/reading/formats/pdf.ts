import { getDocumentProxy } from 'unpdf';
import type { Content, Part } from '../sections';

const MAX_PAGES = 10_000;

/** Joins a word that is broken over two lines, unless the page shows that its hyphen is its own. */
const mendWords = (text: string): string =>
  text.replace(
    /(?<![\p{L}-])([\p{L}-]*\p{Ll})-\n(\p{Ll}[\p{L}-]*)/gu,
    (broken, start: string, end: string) =>
      (start + end).includes('-') || text.includes(`${start}-${end}`) ? broken : start + end,
  );

async function readPages(pdf: Awaited<ReturnType<typeof getDocumentProxy>>): Promise<Content> {
  const parts: Part[] = [];
  for (let page = 1; page <= pdf.numPages; page++) {
    const { items } = await (await pdf.getPage(page)).getTextContent();
    const text = items
      .map((item) => ('str' in item ? item.str + (item.hasEOL ? '\n' : '') : ''))
      .join('')
      .trim();
    if (text) parts.push({ type: 'page', page }, { type: 'paragraph', text: mendWords(text) });
  }
  const { Title } = (await pdf.getMetadata()).info as { Title?: unknown };
  return { parts, title: typeof Title === 'string' ? Title : undefined };
}

/** Only text is asked for. No script of the file is run, and no code is made from its fonts. */
export async function readPdf(bytes: Uint8Array): Promise<Content> {
  const options = { isEvalSupported: false, enableXfa: false, stopAtErrors: true, verbosity: 0 };
  const damaged = (cause: Error): never => {
    const isLocked = cause.name === 'PasswordException';
    throw new Error(isLocked ? 'It is encrypted.' : `It is a damaged PDF. ${cause.message}`, {
      cause,
    });
  };
  // The parser takes the array's memory for its own, so it gets a copy.
  const pdf = await getDocumentProxy(new Uint8Array(bytes), options).catch(damaged);
  try {
    if (pdf.numPages > MAX_PAGES) throw new Error(`It has more than ${MAX_PAGES} pages.`);
    return await readPages(pdf).catch(damaged);
  } finally {
    await pdf.loadingTask.destroy();
  }
}
