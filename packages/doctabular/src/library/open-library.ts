import { assertObject, optionError, type RowSource } from '@rowpipe/common';
import picomatch from 'picomatch';
import { absolute, withSlashes } from '../reading/files';
import type { SectionRow } from '../reading/sections';
import { addDocuments, type AddDocumentOptions, type AddReport } from './add-documents';
import { documentsIn, type StoredDocument } from './documents';
import { outlineOf, type SectionDetails } from './outline';
import { openDatabase } from './schema';
import {
  completeWeights,
  searcher,
  type SearchOptions,
  type SearchResults,
  type Weights,
} from './search';
import { sectionSource } from './section-source';

export interface OpenLibraryOptions {
  /** The SQLite file, which is made if need be, or `':memory:'`. */
  dbPath: string;
  weights?: Weights;
  /** @default false */
  includeCodeBlocks?: boolean;
}

type AddDocument = (
  input: string | Uint8Array,
  options?: AddDocumentOptions,
) => Promise<AddReport> & { addDocument: AddDocument };

export interface Library {
  /** Indexes a file, a folder or bytes. Calls take turns, and may be chained. */
  addDocument: AddDocument;
  search(query: string, options?: SearchOptions): SearchResults;
  /** The sections of all documents. */
  source: RowSource<SectionRow>;
  get(path: string): StoredDocument | null;
  getMultiple(glob: string): StoredDocument[];
  getHeadingById(path: string, id: string): SectionDetails | null;
  hasDocument(path: string): boolean;
  removeDocument(path: string): Library;
  removeByTag(tag: string): Library;
  getStats(options: { tag: string }): { totalDocs: number; tag: string };
  getStats(options?: { tag?: null }): { totalDocs: number; tags: Record<string, number> };
  clear(): Library;
  close(): void;
}

/**
 * Opens a full-text index of documents.
 *
 * @example const library = await openLibrary({ dbPath: 'library.db' }); await library.addDocument('./docs');
 */
export async function openLibrary(options: OpenLibraryOptions): Promise<Library> {
  assertObject('openLibrary', 'options', options);
  const { dbPath, includeCodeBlocks = false } = options;
  if (typeof dbPath !== 'string' || dbPath === '')
    throw optionError('openLibrary', 'dbPath', 'the path of a file', dbPath);
  const weights = completeWeights(options.weights);
  const database = await openDatabase(dbPath === ':memory:' ? dbPath : absolute(dbPath));
  const documents = documentsIn(database);
  /** A file is stored by its absolute path, and bytes by the name that they were given. */
  const stored = (path: string): string =>
    documents.stampOf(path) === undefined ? absolute(path) : path;
  let queue: Promise<unknown> = Promise.resolve();

  /** In a chain, one that rejects stops the rest. */
  const addAfter =
    (before?: Promise<unknown>): AddDocument =>
    (input, own) => {
      const adding = Promise.all([queue, before]).then(() =>
        addDocuments(database, documents, input, {
          ...own,
          includeCodeBlocks: own?.includeCodeBlocks ?? includeCodeBlocks,
        }),
      );
      queue = Promise.allSettled([queue, adding]);
      const result = adding.then((report) => report);
      return Object.assign(result, {
        addDocument: ((...args) => addAfter(result)(...args)) as AddDocument,
      });
    };

  function getStats({ tag }: { tag?: string | null } = {}): object {
    const counts = documents.countByTag();
    if (tag != null) return { totalDocs: counts.get(tag) ?? 0, tag };
    return { totalDocs: documents.count(), tags: Object.fromEntries(counts) };
  }

  const library: Library = {
    addDocument: addAfter(),
    search: searcher(database, documents, weights),
    source: sectionSource(database, weights),
    get: (path) => documents.get(stored(path)),
    getMultiple(glob) {
      // The folders that a relative glob starts from are names, whatever signs they hold.
      const { base, glob: rest } = picomatch.scan(glob, { unescape: true });
      const folder = withSlashes(absolute(base || '.'))
        .replace(/[^\w/]/g, '\\$&')
        .replace(/\/$/, '');
      const isMatch = picomatch([glob, rest ? `${folder}/${rest}` : folder], { dot: true });
      return documents
        .paths()
        .flatMap((path) => (isMatch(withSlashes(path)) ? documents.get(path)! : []));
    },
    getHeadingById: (path, id) => outlineOf(documents.sectionsOf(stored(path))).get(id) ?? null,
    hasDocument: (path) => documents.stampOf(stored(path)) !== undefined,
    removeDocument(path) {
      documents.remove(stored(path));
      return library;
    },
    removeByTag(tag) {
      documents.removeByTag(tag);
      return library;
    },
    getStats: getStats as Library['getStats'],
    clear() {
      documents.clear();
      return library;
    },
    close: () => void database.close(),
  };
  return library;
}
