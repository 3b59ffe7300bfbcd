/** Says that the fault is in the query, so that a server answers 400. It is known by its name. */
export const queryError = (message: string): Error =>
  Object.assign(new Error(message), { name: 'QueryError' });

export const isQueryError = (error: unknown): error is Error =>
  (error as Error | undefined)?.name === 'QueryError';

/** Text from a client, short enough for a message. */
export const quote = (text: unknown): string => JSON.stringify(String(text).slice(0, 60));

export const unknownColumn = (place: string, property: unknown): Error =>
  queryError(`${place} names ${quote(property)}, which is not a column.`);

/** Runs `compile`, whose complaints about a condition are the query's fault. */
export function blameQuery<Result>(compile: () => Result): Result {
  try {
    return compile();
  } catch (error) {
    throw queryError((error as Error).message.replace(/^filter: /, ''));
  }
}
