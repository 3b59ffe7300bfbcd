import {
  NO_SUMMARIES,
  optionError,
  queryError,
  type RowPage,
  type RowSource,
  type Summarize,
  type Summary,
} from '@rowpipe/common';
import { listen, send, type Port, type Question } from './messages';

export interface WorkerSourceOptions {
  /** A worker that calls `serveSource`. */
  worker: Port;
}

interface Pending {
  start(): void;
  resolve(answer: unknown): void;
  reject(error: unknown): void;
}

// One source a worker, so that a call in each render adds no listeners.
const sources = /* @__PURE__ */ new WeakMap<Port, RowSource<unknown>>();

function connect(worker: Port): RowSource<unknown> {
  const pending = new Map<string, Pending>();
  const prefix = Math.random().toString(36);
  let count = 0;
  let isReady = false;
  let knowsSummaries = false;
  let failure: Error | undefined;

  listen(worker, (message) => {
    if (message.type === 'ready' && !isReady) {
      isReady = true;
      knowsSummaries = Boolean(message.knowsSummaries);
      failure = undefined;
      for (const request of pending.values()) request.start();
    } else if (message.type === 'page') {
      pending.get(message.id)?.resolve(message.page);
    } else if (message.type === 'failure') {
      const { name, id } = message;
      pending.get(id)?.reject(Object.assign(new Error(message.message), { name }));
    }
  });
  worker.addEventListener('error', (event) => {
    const cause = (event as ErrorEvent).message ?? 'Its script did not load.';
    const error = new Error(`workerSource: The worker failed. ${cause}`);
    if (!isReady) failure = error;
    for (const request of pending.values()) request.reject(error);
  });
  send(worker, { type: 'hello' });

  async function ask(question: Question, signal: AbortSignal | undefined): Promise<unknown> {
    signal?.throwIfAborted();
    if (failure) throw failure;
    const id = `${prefix} ${count++}`;

    function abort(): void {
      if (isReady) send(worker, { type: 'abort', id });
      pending.get(id)?.reject(signal?.reason);
    }

    signal?.addEventListener('abort', abort);
    try {
      return await new Promise((resolve, reject) => {
        function start(): void {
          try {
            if (question.type === 'summary' && !knowsSummaries) throw queryError(NO_SUMMARIES);
            send(worker, { ...question, id });
          } catch (error) {
            reject(error);
          }
        }
        pending.set(id, { start, resolve, reject });
        if (isReady) start();
      });
    } finally {
      pending.delete(id);
      signal?.removeEventListener('abort', abort);
    }
  }

  const source: RowSource<unknown> = (query, { signal } = {}) =>
    ask({ type: 'query', query }, signal) as Promise<RowPage<unknown>>;
  const summarize: Summarize = (query, { signal } = {}) =>
    ask({ type: 'summary', query }, signal) as Promise<Summary>;
  return Object.assign(source, { summarize });
}

/**
 * A source that asks a Web Worker, so that no search or sort holds up the page.
 *
 * @example workerSource<City>({ worker: new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }) })
 */
export function workerSource<Row>(options: WorkerSourceOptions): RowSource<Row> {
  const worker = options?.worker;
  if (typeof worker?.addEventListener !== 'function')
    throw optionError('workerSource', 'worker', 'a Web Worker or a MessagePort', worker);
  if (!sources.has(worker)) sources.set(worker, connect(worker));
  // The worker's own code decides what its rows are.
  return sources.get(worker) as RowSource<Row>;
}
