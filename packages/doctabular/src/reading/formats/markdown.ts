import { isRecord, type Fields } from '@rowpipe/common';
import MarkdownIt from 'markdown-it';
import type { Content, Part } from '../sections';
import { readHtml } from './html';

// On real READMEs it is many times faster than mdast-util-from-markdown, and it reads tables.
const markdown = new MarkdownIt({ html: true });

type Token = ReturnType<typeof markdown.parse>[number];

const FRONT_MATTER = /^---[ \t]*\n(?!\n)([^]*?\n)??(?:---|\.\.\.)[ \t]*(?:\n|$)/;

function inlineText({ type, content, children }: Token): string {
  if (type === 'html_inline') return /^<(br|sup)/i.test(content) ? ' ' : '';
  if (type.endsWith('break')) return '\n';
  return children?.map(inlineText).join('') ?? content;
}

function partsOf(tokens: readonly Token[]): Part[] {
  let cells: string[] = [];
  const paragraph = (text: string): Part[] => (text ? [{ type: 'paragraph', text }] : []);

  return tokens.flatMap((token, at): Part[] => {
    const { type, content } = token;
    if (type === 'html_block') return readHtml(content);
    if (type === 'fence' || type === 'code_block')
      return content.trim() ? [{ type: 'code', text: content.trimEnd() }] : [];
    if (type === 'tr_open') cells = [];
    if (type === 'tr_close') return paragraph(cells.filter(Boolean).join(' | '));
    if (type !== 'inline') return [];

    const { tag } = tokens[at - 1]!;
    const text = inlineText(token).trim();
    if (tag === 'td' || tag === 'th') cells.push(text);
    if (!/^h\d$/.test(tag)) return tag === 'p' ? paragraph(text) : [];
    // A title's badges are images.
    const own = token
      .children!.filter((child) => child.type !== 'image')
      .map(inlineText)
      .join('')
      .trim();
    return text ? [{ type: 'heading', depth: Number(tag[1]), text: own || text }] : [];
  });
}

async function readFrontMatter(
  yaml: string,
  warn: (message: string) => void,
): Promise<Fields | undefined> {
  try {
    const data: unknown = (await import('yaml')).parse(yaml, { logLevel: 'error' }) ?? {};
    // It is stored as JSON, which an alias of itself would break.
    return isRecord(data) ? JSON.parse(JSON.stringify(data)) : undefined;
  } catch (error) {
    warn(`Its front matter was read as text. ${(error as Error).message.split('\n')[0]}`);
    return undefined;
  }
}

export async function readMarkdown(
  text: string,
  warn: (message: string) => void,
): Promise<Content> {
  const matter = FRONT_MATTER.exec(text);
  const data = matter ? await readFrontMatter(matter[1] ?? '', warn) : undefined;
  const title = /^(string|number)$/.test(typeof data?.title) ? String(data!.title) : undefined;
  return {
    parts: partsOf(markdown.parse(data ? text.slice(matter![0].length) : text, {})),
    title,
    data,
  };
}
