import { fieldReader, type Work } from '@rowpipe/common';
import { isFound } from '../query/found';
import { changesBetween, eachMatch, type Listing } from './listing';

/** Links a row to its group where the rows have a parent field of their own, which grouping must not overwrite. */
export const GROUP_LINK = '_groupId';

/** Chooses the field that links grouped rows to their groups. */
export class GroupLink {
  /** `witness` is the slot of a row that has the parent field, if any has. */
  #last: { listing: Listing; field: string; witness: number | undefined } | undefined;

  *fieldFor(listing: Listing, field: string): Work<string> {
    const read = fieldReader(field);
    const hasField = (slot: number): boolean =>
      isFound(listing.found, slot) && read(listing.rows.at(slot)) !== undefined;

    const last = this.#last?.field === field ? this.#last : undefined;
    const changed = last && changesBetween(last.listing, listing);
    let witness = [...(last?.witness === undefined ? [] : [last.witness]), ...(changed ?? [])].find(
      hasField,
    );
    const isKnownToLack = changed !== undefined && last?.witness === undefined;
    if (witness === undefined && !isKnownToLack) {
      const search = eachMatch(listing, (slot) => {
        if (witness === undefined && hasField(slot)) witness = slot;
      });
      while (witness === undefined && !search.next().done) yield;
    }

    this.#last = { listing, field, witness };
    return witness === undefined ? field : GROUP_LINK;
  }
}
