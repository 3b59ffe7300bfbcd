import type { Block, Section } from '../reading/sections';
import type { Field } from './schema';

export interface SectionDetails {
  id: string;
  type: Exclude<Field, 'body'>;
  /** The heading. */
  text: string;
  depth: number;
  parentId?: string;
  childrenIds: string[];
  content: Block[];
}

/** The fields that a section's heading is searched in. A page's is in none. */
export function headingFields({ parent, depth, page }: Section): SectionDetails['type'][] {
  if (page) return [];
  const own = depth > 0 ? [`h${depth}` as 'h1'] : [];
  return parent === undefined ? ['title', ...own] : own;
}

/** A document's sections by their ids. */
export type Outline = ReadonlyMap<string | undefined, SectionDetails>;

export function outlineOf(sections: readonly Section[]): Outline {
  const outline = new Map<string | undefined, SectionDetails>();
  for (const section of sections) {
    const { id, parent: parentId, heading: text, depth, blocks: content } = section;
    const type = headingFields(section)[0] ?? 'h1';
    outline.set(id, { id, type, text, depth, parentId, childrenIds: [], content });
    outline.get(parentId)?.childrenIds.push(id);
  }
  return outline;
}
