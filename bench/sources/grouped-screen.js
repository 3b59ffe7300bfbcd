import { ok } from 'node:assert';
import { httpHandler, httpSource } from 'sourcetabular';
import { createTable } from 'storetabular';

/**
 * Describes the requests of a table that opens grouped by country, with its totals.
 *
 * @param {import('@rowpipe/common').RowSource<Record<string, unknown>>} source
 * @param {import('@rowpipe/common').Column<Record<string, unknown>>[]} columns
 */
export async function measureGroupedScreen(source, columns) {
  const handler = httpHandler({ source, columns, timeout: Infinity });
  let requests = 0;
  let roundTrips = 0;
  let bytes = 0;

  /** @type {(url: string, init: RequestInit) => Promise<Response>} */
  async function fetch(url, init) {
    // A request that leaves after an answer has come may have waited for it.
    const trip = roundTrips + 1;
    const response = await handler(new Request(url, init));
    const { byteLength } = await response.clone().arrayBuffer();
    requests++;
    bytes += byteLength;
    roundTrips = Math.max(roundTrips, trip);
    return response;
  }

  const table = createTable({
    columns,
    source: httpSource({ url: 'http://localhost/orders', summaries: true, fetch }),
    paging: 'scroll',
    defaultState: { groupBy: ['country'] },
  });
  const { error, length, totals } = await table.settled();
  ok(length > 0 && totals, error);
  return `${requests} requests in ${roundTrips} round trip, ${(bytes / 1000).toFixed(1)} kB`;
}
