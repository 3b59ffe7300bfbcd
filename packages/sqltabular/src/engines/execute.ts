import { queryError, type Fields } from '@rowpipe/common';
import type { Database, Execute } from './engine';

/** SQLite's limit. PostgreSQL's is higher. */
export const MAX_PARAMETERS = 32_766;

/** Runs the statements of one query. The signal goes with each, for a driver that can use it. */
export const executorOf =
  (db: Database, signal?: AbortSignal): Execute =>
  async (statement) => {
    signal?.throwIfAborted();
    const compiled = statement.compile(db);
    if (compiled.parameters.length > MAX_PARAMETERS)
      throw queryError(
        `The query needs more than ${MAX_PARAMETERS} parameters. Shorten its lists.`,
      );
    if (compiled.parameters.some((value) => typeof value === 'string' && value.includes('\0')))
      throw queryError('The query holds a NUL character, which SQL text cannot.');
    const withSignal = { ...compiled, signal };
    return (await db.executeQuery<Fields>(withSignal)).rows;
  };
