import { hashText } from '@rowpipe/common';
import { chunkPath, FORMAT, FORMAT_VERSION, MANIFEST, type Manifest } from '../format/files';

/** One file that was fetched. */
export interface FetchedFile {
  url: string;
  /** Its size before any compression. */
  bytes: number;
  milliseconds: number;
}

export interface StoreOptions {
  /** The address of the folder that `buildIndex` wrote. */
  baseUrl: string | URL;
  /** Your own `fetch`, to add headers or to read from elsewhere. */
  fetch?(url: string, init?: RequestInit): Promise<Response>;
  /** How many bytes of files are kept in memory, or `Infinity`. @default 8000000 */
  maxCacheBytes?: number;
  /** Is called for each file that is fetched. */
  onFetch?(file: FetchedFile): void;
}

const REQUESTS_AT_ONCE = 64;

async function fetchText(
  options: StoreOptions,
  path: string,
  init?: RequestInit,
): Promise<{ text: string; bytes: number }> {
  const { fetch = globalThis.fetch, onFetch } = options;
  const url = urlOf(options, path);
  const start = performance.now();
  let response: Response;
  let text: string;
  try {
    response = await fetch(url, init);
    text = await response.text();
  } catch (cause) {
    throw new Error(`statictabular: ${url} could not be fetched. ${(cause as Error).message}`, {
      cause,
    });
  }

  const advice =
    path === MANIFEST ? 'Check baseUrl.' : 'If the index was built anew, open it again.';
  const isHtml = /^\s*</.test(text);
  // The browser may have cached that answer for good, from before the file was deployed.
  if ((isHtml || response.status === 404) && !init)
    return fetchText(options, path, { cache: 'reload' });
  if (!response.ok)
    throw new Error(`statictabular: ${url} gave HTTP ${response.status}. ${advice}`);
  if (isHtml)
    throw new Error(
      `statictabular: ${url} is missing: the host sent an HTML page in its place. ${advice}`,
    );
  const bytes = new TextEncoder().encode(text).length;
  onFetch?.({ url, bytes, milliseconds: performance.now() - start });
  return { text, bytes };
}

/** A query in the address, such as a token, goes with each file. */
const urlOf = ({ baseUrl }: StoreOptions, path: string): string =>
  String(baseUrl).replace(/\/?(\?.*)?$/, (_, query = '') => `/${path}${query}`);

const damaged = (options: StoreOptions, path: string): Error =>
  new Error(
    `statictabular: ${urlOf(options, path)} is damaged. Its content does not match its hash.`,
  );

export async function fetchManifest(options: StoreOptions): Promise<Manifest & { hash: string }> {
  const { text } = await fetchText(options, MANIFEST, { cache: 'no-cache' });
  let parsed: Manifest & { hash: string };
  try {
    parsed = Object(JSON.parse(text));
  } catch {
    throw damaged(options, MANIFEST);
  }
  const { hash, ...manifest } = parsed;
  if (manifest.format === FORMAT && manifest.version > FORMAT_VERSION)
    throw new Error(
      `statictabular: The index has format version ${manifest.version}, and this release reads up to ${FORMAT_VERSION}. Update statictabular.`,
    );
  if (hash !== hashText(JSON.stringify(manifest))) throw damaged(options, MANIFEST);
  return parsed;
}

export type LoadChunk = <Content>(hash: string, signal?: AbortSignal) => Promise<Content>;

/** Loads chunks: each once while it is kept, and the least recently used are let go. */
export function chunkStore(options: StoreOptions): LoadChunk {
  const { maxCacheBytes = 8_000_000 } = options;
  const kept = new Map<string, { content: unknown; size: number }>();
  const loading = new Map<string, Promise<unknown>>();
  const waiting: (() => void)[] = [];
  let keptSize = 0;

  async function fetchChunk(hash: string): Promise<unknown> {
    const path = chunkPath(hash);
    let file = await fetchText(options, path);
    // The browser may have cached a bad copy, for good.
    if (hashText(file.text) !== hash) file = await fetchText(options, path, { cache: 'reload' });
    if (hashText(file.text) !== hash) throw damaged(options, path);

    const content: unknown = JSON.parse(file.text);
    kept.set(hash, { content, size: file.bytes });
    keptSize += file.bytes;
    for (const [oldest, { size }] of kept) {
      if (keptSize <= maxCacheBytes) break;
      kept.delete(oldest);
      keptSize -= size;
    }
    return content;
  }

  async function load(hash: string, signal?: AbortSignal): Promise<unknown> {
    for (;;) {
      signal?.throwIfAborted();
      const entry = kept.get(hash);
      if (entry) {
        kept.delete(hash);
        return kept.set(hash, entry) && entry.content;
      }
      if (loading.has(hash)) return loading.get(hash);
      if (loading.size < REQUESTS_AT_ONCE) break;
      await new Promise<void>((resolve) => waiting.push(resolve));
    }
    // Other queries may come to share the request, so an abort does not end it.
    const request = fetchChunk(hash).finally(() => {
      loading.delete(hash);
      for (const wake of waiting.splice(0)) wake();
    });
    loading.set(hash, request);
    return request;
  }
  return load as LoadChunk;
}
