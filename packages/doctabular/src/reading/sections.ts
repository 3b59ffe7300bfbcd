import type { Fields } from '@rowpipe/common';

/** A paragraph, or the like. */
export interface Block {
  type: 'paragraph' | 'code' | 'cue';
  text: string;
  /** When a subtitle appears, as `00:01:02`. */
  time?: string;
}

/** What a format's reader gives. A page starts a section whose heading is not in the document. */
export type Part =
  Block | { type: 'heading'; depth: number; text: string } | { type: 'page'; page: number };

export interface Content {
  parts: Part[];
  title?: string;
  /** Front matter. */
  data?: Fields;
}

export interface SectionRow {
  /** The document's path, `#`, and the section's number. The first section is the root. */
  id: string;
  parent?: string;
  documentPath: string;
  documentTitle: string;
  /** The root's is the title. */
  heading: string;
  /** The heading's level. The root's is 0, or 1 if it is the only top heading. */
  depth: number;
  /** The section's own text, without that of the sections under it. */
  text: string;
  /** In a PDF. */
  page?: number;
}

export interface Section extends SectionRow {
  blocks: Block[];
}

export interface ParsedDocument {
  path: string;
  title: string;
  data: Fields;
  sections: Section[];
  /** What was in doubt. */
  warnings: string[];
}

export const BREAK = '\n\n';

export const textOf = (blocks: readonly Block[]): string =>
  blocks.map(({ text }) => text).join(BREAK);

export const sectionId = (path: string, number: number): string => `${path}#${number}`;

/** Nests parts by their headings, under one root. */
export function toSections(path: string, title: string, parts: readonly Part[]): Section[] {
  const [first, ...others] = parts.filter((part) => part.type === 'heading');
  const isRoot =
    first?.depth === 1 && first.text === title && others.every(({ depth }) => depth > 1);
  const sections: Section[] = [];
  const open: Section[] = [];

  function start(heading: string, depth: number, page?: number): void {
    while (open.length > 1 && open.at(-1)!.depth >= depth) open.pop();
    const section: Section = {
      id: sectionId(path, sections.length),
      ...(open.length > 0 && { parent: open.at(-1)!.id }),
      documentPath: path,
      documentTitle: title,
      heading,
      depth,
      text: '',
      ...(page && { page }),
      blocks: [],
    };
    sections.push(section);
    open.push(section);
  }

  start(title, isRoot ? 1 : 0);
  for (const part of parts) {
    if (isRoot && part === first) continue;
    if (part.type === 'heading') start(part.text, part.depth);
    else if (part.type === 'page') start(`Page ${part.page}`, 1, part.page);
    else open.at(-1)!.blocks.push(part);
  }
  return sections.map((section) => ({ ...section, text: textOf(section.blocks) }));
}
