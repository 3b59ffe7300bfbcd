import type { SaveResult } from '../props';
import type { Row } from '../row';

/** What a save callback has resolved to. It throws if that is a refusal. */
export function readAnswer(answer: unknown): SaveResult<Row> {
  if (Array.isArray(answer)) return { rows: answer };
  const { ok, status, rows, problems } = Object(answer) as SaveResult<Row> & Partial<Response>;
  // `fetch` resolves for a refusal too.
  if (ok === false) throw new Error(status === undefined ? '' : `HTTP ${status}`);
  return {
    rows: Array.isArray(rows) ? rows : undefined,
    problems: Array.isArray(problems) ? problems : undefined,
  };
}
