import type { CompiledQuery, DatabaseConnection, QueryResult } from 'kysely';
import { ABORTED, type ResultMessage, type StatementMessage } from './messages';

/** The part of a `Worker` of `node:worker_threads` that is used. */
export interface ThreadWorker {
  on(event: string, listener: (value: unknown) => void): unknown;
  postMessage(message: unknown): void;
  terminate(): Promise<unknown>;
}

/** One worker, which runs one statement at a time. */
export class WorkerConnection implements DatabaseConnection {
  /** Why the worker has stopped, if it has. */
  failure: Error | undefined;
  readonly #worker: ThreadWorker;
  readonly #flag = new Int32Array(new SharedArrayBuffer(4));
  #pending: { resolve(result: ResultMessage): void; reject(error: Error): void } | undefined;
  #last: Promise<unknown> = Promise.resolve();

  constructor(worker: ThreadWorker) {
    const fail = (cause: Error): void => {
      this.failure ??= new Error(`sqliteWorkerDialect: The worker failed. ${cause.message}`, {
        cause,
      });
      this.#pending?.reject(this.failure);
    };
    this.#worker = worker;
    worker.on('message', (result) => this.#pending?.resolve(result as ResultMessage));
    worker.on('error', (error) => fail(error as Error));
    worker.on('exit', () => fail(new Error('It has exited. Its script has to call serveSqlite.')));
  }

  executeQuery<Row>(query: CompiledQuery & { signal?: AbortSignal }): Promise<QueryResult<Row>> {
    const run = (): Promise<QueryResult<Row>> => this.#execute(query);
    const result = this.#last.then(run, run);
    this.#last = result;
    return result;
  }

  async *streamQuery<Row>(query: CompiledQuery): AsyncIterableIterator<QueryResult<Row>> {
    yield await this.executeQuery<Row>(query);
  }

  async close(): Promise<void> {
    Atomics.store(this.#flag, 0, ABORTED);
    await this.#worker.terminate();
  }

  async #execute<Row>({
    sql,
    parameters,
    signal,
  }: CompiledQuery & { signal?: AbortSignal }): Promise<QueryResult<Row>> {
    signal?.throwIfAborted();
    if (this.failure) throw this.failure;
    const flag = this.#flag;
    const abort = (): void => void Atomics.store(flag, 0, ABORTED);
    Atomics.store(flag, 0, 0);
    signal?.addEventListener('abort', abort);

    const result = await new Promise<ResultMessage>((resolve, reject) => {
      this.#pending = { resolve, reject };
      this.#worker.postMessage({ sql, parameters, flag } satisfies StatementMessage);
    }).finally(() => signal?.removeEventListener('abort', abort));

    signal?.throwIfAborted();
    if ('error' in result) throw Object.assign(new Error(result.error.message), result.error);
    const { rows, changes, lastInsertRowid } = result;
    return {
      rows: rows as Row[],
      ...(changes !== undefined && {
        numAffectedRows: BigInt(changes),
        insertId: BigInt(lastInsertRowid!),
      }),
    };
  }
}
