import { isRecord, type Change } from '@rowpipe/common';
import { exactNumbers } from './answer';
import { clientOf, parseJson, type HttpSourceOptions } from './client';

/** Sends changes, and resolves to the saved rows. `rows` are the changed ones, with the versions that were seen. */
type Save<Row> = (
  rows: readonly Row[],
  changes: readonly Change<Row>[],
) => Promise<Row[] | undefined>;

/** The grid's save callbacks. */
export interface HttpSaver<Row> {
  onCreateRows: Save<Row>;
  onUpdateRows: Save<Row>;
  onDeleteRows: Save<Row>;
}

/** JSON would drop an `undefined`, and with it the emptying of a cell. */
function withNulls<Row>(change: Change<Row>): Change<Row> {
  if (change.type !== 'update') return change;
  const values = Object.entries(change.values).map(([property, value]) => [
    property,
    value ?? null,
  ]);
  return { ...change, values: Object.fromEntries(values) };
}

/**
 * The client's half of an `httpHandler` that has `save`.
 *
 * @example <Grid columns={columns} source={httpSource({ url })} {...httpSaver({ url })} />
 */
export function httpSaver<Row>(options: HttpSourceOptions): HttpSaver<Row> {
  const { url, send } = clientOf('httpSaver', options);

  const save: Save<Row> = async (rows, changes) => {
    const seen = changes.some(({ type }) => type !== 'insert') ? rows : [];
    const response = await send(url, {
      method: 'PATCH',
      headers: { accept: 'application/json', 'content-type': 'application/json' },
      body: JSON.stringify({ changes: changes.map(withNulls), seen }, exactNumbers),
    });
    const body = parseJson(await response.text());
    const { status } = response;
    // A login page, say, must not pass for a save.
    if (response.ok && !isRecord(body))
      throw new Error(`httpSaver: The answer from ${url} is not JSON.`);
    const { error, problems, rows: current } = Object(body);
    if (response.ok) return current;

    const name = status === 409 ? 'ConflictError' : status === 400 ? 'ChangeError' : 'Error';
    const message = typeof error === 'string' ? error : `The server answered ${status}.`;
    throw Object.assign(new Error(message), { name, status, problems, rows: current });
  };
  return { onCreateRows: save, onUpdateRows: save, onDeleteRows: save };
}
