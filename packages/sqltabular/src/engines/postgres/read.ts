// Runs a query so that an abort or a time limit ends its statement on the server.
import { getField, timeoutError } from '@rowpipe/common';
import { sql } from 'kysely';
import { inTurn } from '../../atomically';
import type { Database, Execute, Limits, Sql } from '../engine';
import { executorOf } from '../execute';
import { Canceller, type Backend } from './canceller';

type Work<Result> = (execute: Execute) => Promise<Result>;

const QUERY_CANCELED = '57014';
/** A cancel does nothing if it arrives before its statement, so it is sent again. */
const RETRY_MS = 200;

const cancellers = new WeakMap<Database, Canceller>();

/** Sets the transaction's time limit, unless the server's own is shorter. */
function limitTime(timeout: number | undefined): Sql {
  const current = sql`extract(epoch from cast(current_setting('statement_timeout') as interval)) * 1000`;
  const wanted = sql`cast(cast(${timeout === undefined ? null : String(Math.ceil(timeout))} as text) as integer)`;
  return sql`set_config('statement_timeout', cast(coalesce(least(cast(nullif(${current}, 0) as integer), ${wanted}), 0) as text), true)`;
}

/** Cancels a backend's statement until `stop` is called. That waits for a cancel that is on its way. */
function keepCancelling(canceller: Canceller, backend: Backend): () => Promise<unknown> {
  let isStopped = false;
  let sending: Promise<unknown> | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  async function send(): Promise<void> {
    const cancel = await canceller.prepare();
    if (isStopped || !cancel) return;
    // A role may not be allowed to cancel. The time limit still ends the statement.
    sending = cancel(backend).then(
      () => {
        if (!isStopped) timer = setTimeout(send, RETRY_MS);
      },
      () => {},
    );
  }
  void send();
  return async () => {
    isStopped = true;
    clearTimeout(timer);
    return sending;
  };
}

function readInPool<Result>(
  db: Database,
  { signal, timeout }: Limits,
  work: Work<Result>,
): Promise<Result> {
  const canceller = cancellers.get(db) ?? new Canceller(db);
  cancellers.set(db, canceller);

  return canceller.run(async (transaction) => {
    const execute = executorOf(transaction, signal);
    // Compiling a search of many columns takes longer than it saves, and cannot be cancelled.
    const [backend] = await execute(
      sql`select pg_backend_pid() as pid, cast(extract(epoch from now()) as text) as started,
        ${limitTime(timeout)} as timeout, set_config('jit', 'off', true) as jit`,
    );
    let stop: (() => Promise<unknown>) | undefined;
    const onAbort = (): void => {
      stop = keepCancelling(canceller, { pid: backend!.pid, started: backend!.started });
    };
    signal?.addEventListener('abort', onAbort, { once: true });
    try {
      return await work(execute);
    } finally {
      signal?.removeEventListener('abort', onAbort);
      await stop?.();
    }
  });
}

/** A cancel would abort the caller's whole transaction, so only the time limit applies there. */
function readInTransaction<Result>(
  db: Database,
  { signal, timeout }: Limits,
  work: Work<Result>,
): Promise<Result> {
  return inTurn(db, async () => {
    const execute = executorOf(db);
    const [before] = await execute(
      sql`select current_setting('statement_timeout') as setting, ${limitTime(timeout)} as timeout`,
    );
    try {
      return await work(executorOf(db, signal));
    } finally {
      // After an error the transaction takes no more statements, and the setting ends with it.
      await execute(sql`select set_config('statement_timeout', ${before!.setting}, true)`).catch(
        () => {},
      );
    }
  });
}

export async function read<Result>(
  db: Database,
  limits: Limits,
  work: Work<Result>,
): Promise<Result> {
  const { signal, timeout } = limits;
  if (timeout === undefined && (!signal || db.isTransaction)) return work(executorOf(db, signal));
  const start = performance.now();
  try {
    return await (db.isTransaction ? readInTransaction : readInPool)(db, limits, work);
  } catch (error) {
    if (getField(error, 'code') !== QUERY_CANCELED) throw error;
    signal?.throwIfAborted();
    throw timeoutError(Math.min(timeout ?? Infinity, performance.now() - start), error);
  }
}
