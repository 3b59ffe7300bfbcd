import type { RowQuery, RowSource } from '@rowpipe/common';
import { assertRefused, assertSame, errorOf } from './assertions';
import { ANSWERED, desc, REFUSED } from './cases';
import { optionalSummaryChecks } from './summary-checks';
import { rows, type Place } from './table';

export interface CheckOf<Row> {
  name: string;
  /** Rejects, saying what differs, if the source does not conform. */
  run(source: RowSource<Row>): Promise<void>;
}

export type Check = CheckOf<Place>;

const idsOf = (page: { rows: Place[] }): number[] => page.rows.map(({ id }) => id);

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
    run: (source) => assertRefused(source(query as RowQuery), word),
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
      await assertRefused(source({ sort: [desc('size')], limit: 2, cursor }), 'cursor');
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
  ...optionalSummaryChecks,
];
