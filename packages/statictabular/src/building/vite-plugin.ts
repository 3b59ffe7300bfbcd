import { join, resolve } from 'node:path';
import { optionError } from '@rowpipe/common';
import type { ReadCsvOptions } from 'csvtabular';
import { CHUNK_FOLDER, MANIFEST } from '../format/files';
import { buildIndex } from './build-index';
import { indexFiles, type IndexFiles } from './index-files';
import type { IndexOptions } from './options';
import { readRows } from './read-rows';

export interface StaticIndexOptions extends IndexOptions {
  /** The folder in the site, such as `'cars'`. */
  path: string;
  /** The rows, a function that gives them, or the path of a JSON, JSON Lines or CSV file. */
  rows: readonly object[] | (() => readonly object[] | Promise<readonly object[]>) | string;
  csv?: ReadCsvOptions;
}

// These describe the parts of Vite that are used, so that the package needs none of its types.
interface Config {
  root: string;
  base: string;
  build: { outDir: string; ssr?: unknown };
  logger: { warn(message: string): void };
}
interface Answer {
  statusCode: number;
  setHeader(name: string, value: string): unknown;
  end(text?: string): unknown;
}
type Middleware = (
  request: { url?: string },
  answer: Answer,
  next: (error?: unknown) => void,
) => void;
interface Server {
  middlewares: { use(middleware: Middleware): unknown };
  watcher: {
    add(path: string): unknown;
    on(event: 'all', run: (event: string, path: string) => void): unknown;
  };
}
export interface StaticIndexPlugin {
  name: string;
  configResolved(config: Config): void;
  configureServer(server: Server): void;
  writeBundle(output: { dir?: string }): Promise<void>;
}

/**
 * A Vite plugin that writes an index into the built site, and serves it from memory in development.
 *
 * @example staticIndex({ path: 'cars', rows: 'data/cars.csv', indices: [{ column: 'year' }] })
 */
export function staticIndex(options: StaticIndexOptions): StaticIndexPlugin {
  const path = options?.path?.replace?.(/^\/|\/$/g, '');
  if (!path || path.split(/[/\\]/).some((part) => /^\.*$/.test(part)))
    throw optionError('staticIndex', 'path', 'a folder in the site, such as "cars"', options?.path);
  const { rows, csv, path: _, ...indexing } = options;
  let config: Config;

  async function load(): Promise<readonly object[]> {
    if (typeof rows !== 'string') return typeof rows === 'function' ? rows() : rows;
    return readRows(resolve(config.root, rows), csv, (text) => config.logger.warn(text));
  }

  return {
    name: 'statictabular',
    configResolved(resolved) {
      config = resolved;
    },

    configureServer({ middlewares, watcher }) {
      let building: Promise<IndexFiles> | undefined;
      if (typeof rows === 'string') {
        const file = resolve(config.root, rows);
        watcher.add(file);
        watcher.on('all', (_, changed) => {
          if (resolve(changed) === file) building = undefined;
        });
      }
      const prefix = encodeURI(`${config.base}${path}/`);
      middlewares.use(({ url = '' }, answer, next) => {
        const [name] = url.slice(prefix.length).split('?');
        const [, hash] = new RegExp(`^${CHUNK_FOLDER}/(\\w+)\\.json$`).exec(name!) ?? [];
        if (!url.startsWith(prefix) || (!hash && name !== MANIFEST)) return next();
        building ??= load().then((loaded) => indexFiles(loaded, indexing));
        building.then(
          ({ manifest, chunks }) => {
            const text = hash ? chunks.get(hash) : manifest;
            answer.statusCode = text === undefined ? 404 : 200;
            answer.setHeader('content-type', 'application/json');
            answer.end(text);
          },
          (error: unknown) => {
            building = undefined;
            next(error);
          },
        );
      });
    },

    async writeBundle({ dir = config.build.outDir }) {
      const { environment } = this as { environment?: { config: { consumer: string } } };
      if (environment ? environment.config.consumer === 'server' : config.build.ssr) return;
      await buildIndex({
        ...indexing,
        rows: await load(),
        outDir: join(resolve(config.root, dir), path),
      });
    },
  };
}
