import { inSteps, isEqual, type Fields, type Work } from '@rowpipe/common';
import type { Aggregate } from '../plan/summaries';
import { isFound } from '../query/found';
import { ignoresOrder } from './create-tally';
import { Ledger } from './ledger';
import { changesBetween, eachMatch, type Listing } from './listing';
import type { Tally } from './tally';

interface Counted {
  aggregates: readonly Aggregate[];
  listing: Listing;
  ledger: Ledger;
  tallies: Tally[];
}

function* countAll(aggregates: readonly Aggregate[], listing: Listing): Work<Counted> {
  const { rows } = listing;
  const ledger = new Ledger(aggregates);
  const tallies = ledger.createTallies();
  yield* eachMatch(listing, (slot) => {
    ledger.read(slot, rows.at(slot));
    ledger.count(tallies, slot, 'add');
  });
  return { aggregates, listing, ledger, tallies };
}

function* countChanges(old: Counted, listing: Listing): Work<Counted | undefined> {
  const { ledger, tallies } = old;
  const isResorted = old.listing.found.order !== listing.found.order;
  if (isResorted && !old.aggregates.every(ignoresOrder)) return undefined;
  const changed = changesBetween(old.listing, listing);
  if (!changed) return undefined;

  yield* inSteps(changed.length, (from, to) => {
    for (const slot of changed.slice(from, to))
      if (isFound(old.listing.found, slot)) ledger.count(tallies, slot, 'remove');
  });
  yield* inSteps(changed.length, (from, to) => {
    for (const slot of changed.slice(from, to)) {
      if (!isFound(listing.found, slot)) continue;
      ledger.read(slot, listing.rows.at(slot));
      ledger.count(tallies, slot, 'add');
    }
  });
  return { ...old, listing };
}

/** Each column's aggregate over the matching rows, kept up to date from change to change. */
export class Totals {
  #counted: Counted | undefined;
  #totals: Fields | undefined;

  *of(aggregates: readonly Aggregate[], listing: Listing): Work<Fields> {
    const old = this.#counted?.aggregates === aggregates ? this.#counted : undefined;
    if (old?.listing === listing) return this.#totals!;
    // If this work is cancelled, the tallies are half changed, and must not be used again.
    this.#counted = undefined;

    const counted =
      (old && (yield* countChanges(old, listing))) ?? (yield* countAll(aggregates, listing));
    const totals = yield* counted.ledger.sumUp(counted.tallies, listing.found.list, listing.rows);
    this.#counted = counted;
    if (!isEqual(totals, this.#totals)) this.#totals = totals;
    return this.#totals!;
  }
}
