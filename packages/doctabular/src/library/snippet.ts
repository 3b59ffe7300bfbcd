import type { Block } from '../reading/sections';
import type { Documents } from './documents';
import { outlineOf, type Outline, type SectionDetails } from './outline';
import type { Excerpt } from './find-matches';
import type { Field } from './schema';

export interface Hit {
  path: string;
  title: string;
  score: number;
}

/** One place where a query matches. Its methods read from the library, so that has to be open. */
export class Snippet {
  readonly documentPath: string;
  readonly documentTitle: string;
  readonly tags: string[];
  /** The document's. Higher is better. */
  readonly score: number;
  /** Another name of `score`. */
  readonly rank: number;
  readonly text: string;
  /** Where the matches are in `text`. */
  readonly highlights: [start: number, end: number][];
  readonly section: Field;
  /** Where the first match is in the document's `text`. */
  readonly position: number;
  /** In a PDF, and in subtitles. */
  readonly page?: number;
  readonly time?: string;
  readonly sectionId?: string;
  readonly heading?: Pick<SectionDetails, 'id' | 'type' | 'text' | 'depth'>;
  readonly parentId?: string;
  readonly childrenIds: string[];
  readonly contentCount: number;
  readonly #documents: Documents;

  /** @internal */
  constructor(documents: Documents, hit: Hit, outline?: Outline, excerpt?: Excerpt) {
    const details = outline?.get(excerpt?.owner.id);
    this.#documents = documents;
    this.documentPath = hit.path;
    this.documentTitle = hit.title;
    this.tags = documents.tagsOf(hit.path);
    this.rank = hit.score;
    this.score = hit.score;
    this.text = excerpt?.text ?? '';
    this.highlights = excerpt?.highlights ?? [];
    this.section = excerpt?.field ?? 'title';
    this.position = excerpt?.position ?? 0;
    this.page = excerpt?.owner.page;
    this.time = excerpt?.time;
    this.sectionId = details?.id;
    this.heading = details
      ? { id: details.id, type: details.type, text: details.text, depth: details.depth }
      : undefined;
    this.parentId = details?.parentId;
    this.childrenIds = details?.childrenIds ?? [];
    this.contentCount = details?.content.length ?? 0;
  }

  #details(ids: readonly (string | undefined)[]): SectionDetails[] {
    const outline = outlineOf(this.#documents.sectionsOf(this.documentPath));
    return ids.flatMap((id) => outline.get(id) ?? []);
  }

  /** `length` characters of the document, from `offset` after the match. */
  getText({ length = 500, offset = 0 }: { length?: number; offset?: number } = {}): string {
    const start = Math.max(0, this.position + offset);
    return this.#documents.get(this.documentPath)?.text.slice(start, start + length) ?? '';
  }

  hasParent(): boolean {
    return this.parentId !== undefined;
  }

  hasChildren(): boolean {
    return this.childrenIds.length > 0;
  }

  hasContent(): boolean {
    return this.contentCount > 0;
  }

  getDetails(): SectionDetails | null {
    return this.#details([this.sectionId])[0] ?? null;
  }

  getParent(): SectionDetails | null {
    return this.#details([this.parentId])[0] ?? null;
  }

  getChildren(): SectionDetails[] {
    return this.#details(this.childrenIds);
  }

  getChild(index: number): SectionDetails | null {
    return this.#details([this.childrenIds[index]])[0] ?? null;
  }

  getContent(): Block[] {
    return this.getDetails()?.content ?? [];
  }

  /** The other sections under the same parent. */
  getSiblings(): SectionDetails[] {
    return this.#details(this.getParent()?.childrenIds.filter((id) => id !== this.sectionId) ?? []);
  }

  /** From the root to this section. */
  getBreadcrumbs(): SectionDetails[] {
    const outline = outlineOf(this.#documents.sectionsOf(this.documentPath));
    const trail = [];
    for (let at = outline.get(this.sectionId); at; at = outline.get(at.parentId)) trail.unshift(at);
    return trail;
  }

  getBreadcrumbsText(separator = ' > '): string {
    return this.getBreadcrumbs()
      .flatMap(({ text }) => text || [])
      .join(separator);
  }

  getAncestorAtDepth(depth: number): SectionDetails | null {
    return this.getBreadcrumbs().findLast((section) => section.depth === depth) ?? null;
  }

  toString(): string {
    return `${this.documentTitle || this.documentPath}: ${this.text}`;
  }

  toJSON(): object {
    return { ...this };
  }
}
