import { isQueryError, type RowQuery, type RowSource } from '@rowpipe/common';
import { ANSWERED, REFUSED } from './cases';
import { rows, type Place } from './table';

export interface Check {
  name: string;
  /** Rejects, saying what differs, if the source does not conform. */
  run(source: RowSource<Place>): Promise<void>;
}

function assertSame(what: string, given: unknown, wanted: unknown): void {
  const a = JSON.stringify(given);
  const b = JSON.stringify(wanted);
  if (a !== b) throw new Error(`Expected ${what} ${b}, but got ${a}.`);
}

const idsOf = (page: { rows: Place[] }): number[] => page.rows.map(({ id }) => id);

const errorOf = (answer: Promise<unknown>): Promise<Error> =>
  answer.then(
    () => Promise.reject(new Error('Expected an error, but got a page.')),
    (error: Error) => error,
  );

async function checkAnswer(
  source: RowSource<Place>,
  query: RowQuery,
  ids: number[],
): Promise<void> {
  const asked = structuredClone(query);
  const page = await source(asked);
  assertSame('the ids', idsOf(page), ids);
  assertSame('the query to stay', asked, query);
  const whole = await source({ ...query, offset: undefined, limit: undefined });
  assertSame('the total', page.total ?? whole.rows.length, whole.rows.length);
  assertSame("the last page's cursor", whole.cursor, undefined);
}

async function checkCursors(source: RowSource<Place>): Promise<void> {
  for (const [, query, ids] of ANSWERED) {
    if (query.offset !== undefined || query.limit !== undefined) continue;
    let page = await source({ ...query, limit: 3 });
    const walked = idsOf(page);
    while (page.cursor !== undefined && walked.length <= rows.length && page.rows.length > 0) {
      page = await source({ ...query, limit: 3, cursor: page.cursor });
      walked.push(...idsOf(page));
    }
    assertSame(`the pages of ${JSON.stringify(query)} to hold`, walked, ids);
  }
}

async function checkRefusal(source: RowSource<Place>, query: unknown, word: string): Promise<void> {
  const error = await errorOf(source(query as RowQuery));
  if (!isQueryError(error) || !error.message.includes(word))
    throw new Error(`Expected a QueryError that names ${word}, but got ${String(error)}.`);
}

/**
 * What every source has to pass, for any test runner.
 *
 * @example for (const { name, run } of checks) test(name, () => run(mySource));
 */
export const checks: Check[] = [
  ...ANSWERED.map(([name, query, ids]): Check => ({
    name,
    run: (source) => checkAnswer(source, query, ids),
  })),
  ...REFUSED.map(([name, query, word]): Check => ({
    name: `refuses ${name}`,
    run: (source) => checkRefusal(source, query, word),
  })),
  {
    name: 'rows come back whole',
    async run(source: RowSource<Place>): Promise<void> {
      const fields = (row: Place): unknown => Object.entries(row).sort();
      assertSame('the rows', (await source({})).rows.map(fields), rows.map(fields));
    },
  },
  { name: 'cursors walk through every row once', run: checkCursors },
  {
    name: "refuses another query's cursor",
    async run(source: RowSource<Place>): Promise<void> {
      const { cursor } = await source({ limit: 2 });
      const sort = [{ property: 'size', direction: 'desc' }];
      await checkRefusal(source, { sort, limit: 2, cursor }, 'cursor');
    },
  },
  {
    name: 'queries at the same time get their own answers',
    async run(source: RowSource<Place>): Promise<void> {
      const pages = await Promise.all(ANSWERED.map(([, query]) => source(query)));
      assertSame(
        'the ids',
        pages.map(idsOf),
        ANSWERED.map(([, , ids]) => ids),
      );
    },
  },
  {
    name: 'an aborted query rejects',
    async run(source: RowSource<Place>): Promise<void> {
      const error = await errorOf(source({}, { signal: AbortSignal.abort() }));
      assertSame('an error named', error.name, 'AbortError');
    },
  },
];
