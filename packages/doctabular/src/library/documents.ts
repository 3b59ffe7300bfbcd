import type { Fields } from '@rowpipe/common';
import {
  BREAK,
  sectionId,
  textOf,
  type Block,
  type ParsedDocument,
  type Section,
} from '../reading/sections';
import { wordsOf } from '../text/tokens';
import { headingFields } from './outline';
import { FIELDS, type Database, type Field } from './schema';

/** Each field holds the text that a query of that name searches. */
export interface StoredDocument extends Record<Field, string> {
  path: string;
  tags: string[];
  /** Its front matter. */
  data: Fields;
  /** All its headings and text, which a snippet's `position` counts in. */
  text: string;
  sections: Section[];
}

export interface SectionRecord {
  path: string;
  title: string;
  number: number;
  parent: number | null;
  heading: string;
  depth: number;
  page: number | null;
  blocks: string;
}

export const SECTION_COLUMNS = 'path, title, number, parent, sections.heading, depth, page, blocks';

export function toSection({
  path,
  title,
  number,
  parent,
  heading,
  depth,
  page,
  blocks,
}: SectionRecord): Section {
  const parsed: Block[] = JSON.parse(blocks);
  return {
    id: sectionId(path, number),
    ...(parent !== null && { parent: sectionId(path, parent) }),
    documentPath: path,
    documentTitle: title,
    heading,
    depth,
    text: textOf(parsed),
    ...(page !== null && { page }),
    blocks: parsed,
  };
}

const textsIn = (sections: readonly Section[], field: Field): string[] =>
  field === 'body'
    ? sections.flatMap(({ blocks }) => blocks.map(({ text }) => text))
    : sections.flatMap((section) =>
        headingFields(section).includes(field) ? section.heading : [],
      );

/** The statements on whole documents. */
export interface Documents {
  stampOf(path: string): string | undefined;
  paths(): string[];
  count(): number;
  /** How many documents have each tag. */
  countByTag(): Map<string, number>;
  tagsOf(path: string): string[];
  sectionsOf(path: string): Section[];
  get(path: string): StoredDocument | null;
  /** Replaces any document of the path, and keeps the tags that it was given. */
  put(document: ParsedDocument, stamp: string, foundTags: readonly string[]): void;
  tag(path: string, tags: readonly string[]): void;
  remove(path: string): void;
  removeByTag(tag: string): void;
  clear(): void;
}

export function documentsIn(database: Database): Documents {
  const statement = (text: string) => database.prepare(text);
  const ofPath = 'join documents on documents.id = document where path = ?';
  const record = statement('select title, data, stamp from documents where path = ?');
  const paths = statement('select path from documents order by path').pluck();
  const tags = statement(`select tag from tags ${ofPath} and given >= ? order by tag`).pluck();
  const sections = statement(`select ${SECTION_COLUMNS} from sections ${ofPath} order by number`);
  const remove = statement('delete from documents where path = ?');
  const removeByTag = statement(
    'delete from documents where id in (select document from tags where tag = ?)',
  );
  const clear = statement('delete from documents');
  const count = statement('select count(*) from documents').pluck();
  const countByTag = statement('select tag, count(*) from tags group by tag').raw();
  const addDocument = statement(
    'insert into documents (path, title, data, stamp) values (?, ?, ?, ?)',
  );
  const addWords = statement(
    `insert into document_words (rowid, ${FIELDS}) values (?, ${FIELDS.map(() => '?')})`,
  );
  const addSection = statement(
    'insert into sections (document, number, parent, heading, depth, page, blocks) values (?, ?, ?, ?, ?, ?, ?)',
  );
  const addSectionWords = statement(
    'insert into section_words (rowid, heading, text) values (?, ?, ?)',
  );
  const addTag = statement(
    'insert into tags select id, ?, ? from documents where path = ? on conflict do update set given = 1 where excluded.given > given',
  );

  const documents: Documents = {
    stampOf: (path) => (record.get(path) as { stamp: string } | undefined)?.stamp,
    paths: () => paths.all() as string[],
    count: () => count.get() as number,
    countByTag: () => new Map(countByTag.all() as [string, number][]),
    tagsOf: (path) => tags.all(path, 0) as string[],
    sectionsOf: (path) => (sections.all(path) as SectionRecord[]).map(toSection),
    tag: (path, given) => given.forEach((tag) => addTag.run(tag, 1, path)),
    remove: (path) => void remove.run(path),
    removeByTag: (tag) => void removeByTag.run(tag),
    clear: () => void clear.run(),

    get(path) {
      const found = record.get(path) as { data: string } | undefined;
      if (!found) return null;
      const own = documents.sectionsOf(path);
      const fields = Object.fromEntries(
        FIELDS.map((field) => [field, textsIn(own, field).join(BREAK)]),
      );
      return {
        path,
        ...(fields as Record<Field, string>),
        tags: documents.tagsOf(path),
        data: JSON.parse(found.data),
        text: own
          .flatMap(({ heading, blocks }) => [heading, ...blocks.map(({ text }) => text)])
          .join(BREAK),
        sections: own,
      };
    },

    put({ path, title, data, sections: own }, stamp, foundTags) {
      const given = tags.all(path, 1) as string[];
      remove.run(path);
      const id = addDocument.run(path, title, JSON.stringify(data), stamp).lastInsertRowid;
      const known = new Map<string, string>();
      const wordsIn = (text: string): string =>
        known.get(text) ?? known.set(text, wordsOf(text).join(' ')).get(text)!;
      // No query has this token, so no phrase runs from one paragraph into the next.
      const joined = (texts: string[]): string => texts.map(wordsIn).join(' ¶ ');

      addWords.run(id, ...FIELDS.map((field) => joined(textsIn(own, field))));
      const numbers = new Map(own.map((section, number) => [section.id, number]));
      own.forEach((section, number) => {
        const { parent = '', heading, depth, page = null, blocks } = section;
        const row = addSection.run(
          id,
          number,
          numbers.get(parent) ?? null,
          heading,
          depth,
          page,
          JSON.stringify(blocks),
        );
        addSectionWords.run(
          row.lastInsertRowid,
          page ? '' : wordsIn(heading),
          joined(textsIn([section], 'body')),
        );
      });
      documents.tag(path, given);
      for (const tag of foundTags) addTag.run(tag, 0, path);
    },
  };
  return documents;
}
