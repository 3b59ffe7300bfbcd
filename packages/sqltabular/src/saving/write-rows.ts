import { inSavepoint } from '../atomically';
import { batchesOf, runStatement } from './statements';
import type { Target, Write } from './target';
import { violationError, type Failure } from './violations';

/** With this many refused rows found, the search for more ends. */
const MAX_FAILURES = 20;

/**
 * Makes writes of one kind in few statements, and returns the ids that those return. If a statement is
 * refused, the writes are made again in their own order, half at a time. That finds the rows at
 * fault, and lets a row take a unique value that an earlier one has given up.
 */
export async function writeRows(target: Target, writes: readonly Write[]): Promise<unknown[]> {
  const failures: Failure[] = [];

  async function runAll(some: readonly Write[]): Promise<unknown[]> {
    const ids: unknown[][] = [];
    for (const batch of batchesOf(target, some)) ids.push(await runStatement(target, batch));
    return ids.flat();
  }

  async function attempt(some: readonly Write[]): Promise<unknown[]> {
    if (some.length === 0 || failures.length >= MAX_FAILURES) return [];
    try {
      return await inSavepoint(target.db, () => runAll(some));
    } catch (error) {
      if (!target.base.engine.violationOf(error)) throw error;
      if (some.length === 1) failures.push({ error, writes: some });
    }
    if (some.length === 1) return [];
    const middle = some.length >> 1;
    return (await attempt(some.slice(0, middle))).concat(await attempt(some.slice(middle)));
  }

  const ids = await attempt(writes);
  if (failures.length > 0) throw await violationError(target, failures);
  return ids;
}
