import { isRecord, type Fields } from '@rowpipe/common';
import { fromMarkdown } from 'mdast-util-from-markdown';
import type { Content, Part } from '../sections';
import { readHtml } from './html';

interface Node {
  type: string;
  value?: string;
  alt?: string | null;
  depth?: number;
  children?: Node[];
}

const FRONT_MATTER = /^---[ \t]*\n(?!\n)([^]*?\n)??(?:---|\.\.\.)[ \t]*(?:\n|$)/;

function inlineText(node: Node): string {
  if (node.type === 'html') return /^<br/i.test(node.value!) ? ' ' : '';
  if (node.type === 'break') return '\n';
  return node.value ?? node.alt ?? node.children?.map(inlineText).join('') ?? '';
}

function partsOf(node: Node): Part[] {
  if (node.type === 'html') return readHtml(node.value!);
  if (node.type === 'code') return node.value ? [{ type: 'code', text: node.value }] : [];
  if (node.type !== 'heading' && node.type !== 'paragraph')
    return node.children?.flatMap(partsOf) ?? [];
  // A title's badges are images.
  const own = node.depth
    ? node.children!.filter((child) => (child.children?.[0] ?? child).alt === undefined)
    : [];
  const text = inlineText(own.length > 0 ? { ...node, children: own } : node).trim();
  if (!text) return [];
  return [node.depth ? { type: 'heading', depth: node.depth, text } : { type: 'paragraph', text }];
}

async function readFrontMatter(
  yaml: string,
  warn: (message: string) => void,
): Promise<Fields | undefined> {
  try {
    const data: unknown = (await import('yaml')).parse(yaml, { logLevel: 'error' }) ?? {};
    return isRecord(data) ? data : undefined;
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
  return { parts: partsOf(fromMarkdown(data ? text.slice(matter![0].length) : text)), title, data };
}
