import { NO_SUMMARIES, optionError, queryError, type RowSource } from '@rowpipe/common';
import { listen, send, type Port, type Question } from './messages';

export interface ServeSourceOptions<Row> {
  /** A promise lets the worker load its rows first. */
  source: RowSource<Row> | PromiseLike<RowSource<Row>>;
  /** @default the worker's own scope */
  port?: Port;
}

function ask<Row>(source: RowSource<Row>, question: Question, signal: AbortSignal): unknown {
  if (question.type === 'query') return source(question.query, { signal });
  if (!source.summarize) throw queryError(NO_SUMMARIES);
  return source.summarize(question.query, { signal });
}

/**
 * The worker's half of `workerSource`. It gives a function that stops serving.
 *
 * @example serveSource({ source: loadRows().then((rows) => arraySource({ rows, columns })) });
 */
export function serveSource<Row>(options: ServeSourceOptions<Row>): () => void {
  if (!options?.source)
    throw optionError('serveSource', 'source', 'a row source, or a promise of one', undefined);
  const { port = globalThis as Port } = options;
  const ready = Promise.resolve(options.source);
  // Each query reports a failure to load.
  ready.catch(() => {});
  const running = new Map<string, AbortController>();

  async function answer(id: string, question: Question): Promise<void> {
    const controller = new AbortController();
    const { signal } = controller;
    running.set(id, controller);
    try {
      const source = await ready;
      // Queries and their aborts pile up behind a long sort. Reading them first skips the outdated.
      await new Promise((resolve) => setTimeout(resolve));
      const page = signal.aborted ? undefined : await ask(source, question, signal);
      if (page && !signal.aborted) send(port, { type: 'page', id, page });
    } catch (error) {
      const { name = 'Error', message = String(error) } = Object(error) as Partial<Error>;
      send(port, { type: 'failure', id, name, message });
    } finally {
      running.delete(id);
    }
  }

  const stop = listen(port, (message) => {
    if (message.type === 'hello') send(port, { type: 'ready', knowsSummaries: true });
    if (message.type === 'query' || message.type === 'summary') void answer(message.id, message);
    if (message.type === 'abort') running.get(message.id)?.abort();
  });
  send(port, { type: 'ready', knowsSummaries: true });
  return stop;
}
