import { isQueryError, valueKey } from '@rowpipe/common';

export function assertSame(what: string, given: unknown, wanted: unknown): void {
  // The order of an object's keys does not count.
  const isSame = valueKey([given]) === valueKey([wanted]);
  if (!isSame)
    throw new Error(`Expected ${what} ${JSON.stringify(wanted)}, but got ${valueKey(given)}.`);
}

export const errorOf = (answer: Promise<unknown>): Promise<Error> =>
  answer.then(
    () => Promise.reject(new Error('Expected an error, but got an answer.')),
    (error: Error) => error,
  );

export async function assertRefused(answer: Promise<unknown>, word: string): Promise<void> {
  const error = await errorOf(answer);
  if (!isQueryError(error) || !error.message.includes(word))
    throw new Error(`Expected a QueryError that names ${word}, but got ${String(error)}.`);
}
