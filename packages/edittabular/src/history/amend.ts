import { assertArray, assertObject, treeFields, type Fields } from '@rowpipe/common';
import { withValues } from '../changes/paths';
import type { Entry } from './entry';
import type { EditHistory, HistoryOptions, Step } from './history';

/**
 * Notes the rows as a server has saved them for a step. `keepNewer` then does not take a value that
 * the server corrected for someone else's.
 *
 * @example setHistory((history) => amend({ history, step, rows: saved }))
 */
export function amend<Row>(
  options: HistoryOptions<Row> & { step: Step<Row>; rows: readonly Row[] },
): EditHistory<Row> {
  assertObject('amend', 'history', options?.history);
  assertArray('amend', 'rows', options.rows);
  const { history, step } = options;
  const { idOf } = treeFields('amend', options);
  const saved = new Map(options.rows.map((row) => [idOf(row), row as Fields]));

  function amendEntry(entry: Entry<Row>): Entry<Row> {
    if (entry.key !== step.history.count || !entry.rows) return entry;
    const corrected = entry.rows
      .filter((row) => saved.has(idOf(row)))
      .map((row) => withValues(row, saved.get(idOf(row))!));
    return { ...entry, rows: entry.rows.concat(corrected) };
  }
  if (saved.size === 0 || step.changes.length === 0) return history;
  return { ...history, past: history.past.map(amendEntry), future: history.future.map(amendEntry) };
}
