import { getField, isQueryError, type Change } from '@rowpipe/common';
import { answer } from './answer';
import { readJson } from './read-body';

/** Saves changes, as sqltabular's `sqlSaver` does. `seen` is the changed rows as the client has them. */
export type SaveChanges<Row> = (
  changes: readonly Change<Partial<Row>>[],
  context: { seen: readonly Partial<Row>[] },
) => Promise<{ rows?: readonly Row[]; ids?: unknown } | undefined>;

/** The errors whose messages are meant for the client, by their names. */
const STATUSES = new Map([
  ['ChangeError', 400],
  ['ConflictError', 409],
]);

async function readChanges(
  request: Request,
  maxBytes: number,
): Promise<{ changes: unknown; seen: unknown } | Response> {
  // Another site can send no request of this type without the server's consent.
  if (!/^application\/json\b/i.test(request.headers.get('content-type') ?? ''))
    return answer(415, { error: 'Send the changes as application/json.' });
  try {
    const { changes, seen = [] } = Object(await readJson(request, maxBytes, 'The save'));
    if (Array.isArray(changes) && Array.isArray(seen)) return { changes, seen };
    return answer(400, { error: 'The body must be { changes, seen }, with a list in each.' });
  } catch (error) {
    if (!isQueryError(error)) throw error;
    return answer(400, { error: error.message });
  }
}

/** Answers a PATCH. It throws what the client must not see. */
export async function answerSave<Row>(
  request: Request,
  save: SaveChanges<Row>,
  maxBytes: number,
  forJson: (rows: unknown) => unknown,
): Promise<Response> {
  const body = await readChanges(request, maxBytes);
  if (!('changes' in body)) return body;
  try {
    // `save` checks what the lists hold.
    const { rows, ids } = (await save(body.changes as [], { seen: body.seen as [] })) ?? {};
    return answer(200, { rows: forJson(rows), ids });
  } catch (error) {
    const status = STATUSES.get(String(getField(error, 'name')));
    if (!status) throw error;
    const { message, problems, rows } = error as Error & { problems?: unknown; rows?: unknown };
    return answer(status, { error: message, problems, rows: forJson(rows) });
  }
}
