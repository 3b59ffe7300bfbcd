import { isQueryError, type Fields, type RowSource, type SummaryQuery } from '@rowpipe/common';
import type { Count, Edits } from './edits';
import { assertSummary } from './pages';
import { Requests } from './requests';

export interface WantedTotals {
  source: RowSource<unknown>;
  /** Names the source and the query. */
  key: string;
  query: SummaryQuery;
}

export interface SourceTotals {
  /** After an edit, the old ones stay until the new ones come. */
  totals?: Fields;
  counted?: Count;
  isLoading: boolean;
  error?: Error;
}

const NOT_WANTED: SourceTotals = { isLoading: false };
const LOADING: SourceTotals = { isLoading: true };

/** Asks a source for the totals of all the matching rows. */
export class TotalsLoader {
  readonly #caller: string;
  readonly #onChange: () => void;
  readonly #requests = new Requests();
  #known: { key: string; totals: SourceTotals } | undefined;

  constructor(caller: string, onChange: () => void) {
    this.#caller = caller;
    this.#onChange = onChange;
  }

  read(wanted: WantedTotals | undefined): SourceTotals {
    if (!wanted) return NOT_WANTED;
    return this.#known?.key === wanted.key ? this.#known.totals : LOADING;
  }

  commit(wanted: WantedTotals | undefined, delay: number, edits: Edits): void {
    if (this.#known?.key !== wanted?.key) this.#known = undefined;
    if (!wanted || !this.read(wanted).isLoading) return this.abort();
    const { source, key, query } = wanted;
    const finish = (totals: SourceTotals): void => {
      this.#known = { key, totals };
      this.#onChange();
    };
    const run = async (signal: AbortSignal): Promise<() => void> => {
      const summary = await source.summarize!(query, { signal });
      assertSummary(this.#caller, summary);
      const { aggregates = {}, count = 0 } = summary.groups[0] ?? {};
      return () => finish({ totals: aggregates, counted: { count, edits }, isLoading: false });
    };
    // A source that cannot answer, such as files with no index for it, is one without totals.
    const onError = (error: Error): void =>
      finish({ isLoading: false, error: isQueryError(error) ? undefined : error });
    this.#requests.keepOnly([{ key, delay, run, onError }]);
  }

  abort(): void {
    this.#requests.keepOnly([]);
  }

  /** Has the next commit ask again. */
  outdate(): void {
    this.abort();
    if (!this.#known) return;
    const { key, totals } = this.#known;
    this.#known = { key, totals: { ...totals, isLoading: true, error: undefined } };
  }
}
