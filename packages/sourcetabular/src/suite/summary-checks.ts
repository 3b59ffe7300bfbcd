import {
  groupCondition,
  NO_SUMMARIES,
  type Column,
  type RowSource,
  type Summarize,
  type SummaryQuery,
} from '@rowpipe/common';
import { assertRefused, assertSame, errorOf } from './assertions';
import type { Check, CheckOf } from './checks';
import { saleColumns, type Sale } from './sales';
import { OF_PLACES, OF_SALES, REFUSED_SUMMARIES, type SummaryCase } from './summary-cases';
import { columns, type Place } from './table';

function summarizeOf<Row>({ summarize }: RowSource<Row>): Summarize {
  if (!summarize) throw new Error(NO_SUMMARIES);
  return summarize;
}

function checkOf<Row>([name, query, groups, total = groups.length]: SummaryCase): CheckOf<Row> {
  const properties = Object.keys(query.aggregates ?? {});
  const wanted = groups.map(([values, count, ...results]) => ({
    values,
    count,
    aggregates: Object.fromEntries(properties.map((property, at) => [property, results[at]])),
  }));
  return {
    name: `summary: ${name}`,
    async run(source) {
      const summary = await summarizeOf(source)(structuredClone(query));
      assertSame('the groups', summary.groups, wanted);
      assertSame('the total', summary.total ?? total, total);
    },
  };
}

function checkOfGroupRows<Row>(all: readonly Column<Row>[], properties: string[]): CheckOf<Row> {
  return {
    name: 'summary: one more condition finds the rows of a group',
    async run(source) {
      for (const property of properties) {
        const column = all.find((one) => one.property === property);
        const { groups } = await summarizeOf(source)({ by: [property] });
        for (const { values, count } of groups) {
          const where = { [property]: groupCondition(values[0], column) };
          const { rows } = await source({ where });
          assertSame(`the number of rows for ${JSON.stringify(where)} to be`, rows.length, count);
        }
      }
    },
  };
}

const ofPlaces: Check[] = [
  ...OF_PLACES.map(checkOf<Place>),
  checkOfGroupRows(columns, ['note', 'size', 'open', 'due']),
  ...REFUSED_SUMMARIES.map(([name, query, word]): Check => ({
    name: `summary: refuses ${name}`,
    run: (source) => assertRefused(summarizeOf(source)(query as SummaryQuery), word),
  })),
  {
    name: 'summary: an aborted one rejects',
    async run(source) {
      const error = await errorOf(summarizeOf(source)({ by: [] }, { signal: AbortSignal.abort() }));
      assertSame('an error named', error.name, 'AbortError');
    },
  },
];

/** A worker's source has the method even if the source behind it has not. */
async function hasSummaries({ summarize }: RowSource<Place>): Promise<boolean> {
  if (!summarize) return false;
  return summarize({ by: [] }).then(
    () => true,
    (error: Error) => error.message !== NO_SUMMARIES,
  );
}

/** `summarize` is optional, so these apply only to a source that has it. */
export const optionalSummaryChecks: Check[] = ofPlaces.map(({ name, run }) => ({
  name,
  async run(source) {
    if (await hasSummaries(source)) await run(source);
  },
}));

/**
 * What a source with `summarize` has to pass beside `checks`, with `sales` loaded: exact decimals, days and scopes.
 *
 * @example for (const { name, run } of saleChecks) test(name, () => run(mySalesSource));
 */
export const saleChecks: CheckOf<Sale>[] = [
  ...OF_SALES.map(checkOf<Sale>),
  checkOfGroupRows(saleColumns, ['region', 'amount', 'sold']),
];
