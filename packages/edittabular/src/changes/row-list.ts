import { REPEATED, type Reader } from '@rowpipe/common';

interface Links {
  next: Int32Array;
  previous: Int32Array;
}

/** Rows while changes are made to them. Each change takes constant time, wherever it is. */
export class RowList<Row> {
  /** Where each row that a change names is in `items`. */
  readonly #places = new Map<unknown, number>();
  readonly #items: Row[];
  /** The neighbours of each item, in a ring through `end`. They are made at the first insert or removal. */
  #links: Links | undefined;
  readonly #end: number;

  constructor(rows: readonly Row[], ids: ReadonlySet<unknown>, idOf: Reader, inserts: number) {
    this.#items = rows.slice();
    this.#end = rows.length + inserts;
    // An edit mostly names one row, and comparing with its id is several times faster than a look-up.
    const [only] = ids.size === 1 ? ids : [];
    for (let place = 0; place < rows.length; place++) {
      const id = idOf(rows[place]);
      if (only === undefined ? ids.has(id) : id === only)
        this.#places.set(id, this.#places.has(id) ? REPEATED : place);
    }
  }

  #link(): Links {
    if (this.#links) return this.#links;
    const end = this.#end;
    const items = this.#items;
    const next = new Int32Array(end + 1);
    const previous = new Int32Array(end + 1);
    let last = end;
    for (let place = 0; place < items.length; last = place++)
      [next[last], previous[place]] = [place, last];
    [next[last], previous[end]] = [end, last];
    this.#links = { next, previous };
    return this.#links;
  }

  placeOf(id: unknown): number | undefined {
    return this.#places.get(id);
  }

  at(place: number): Row {
    return this.#items[place]!;
  }

  replace(place: number, row: Row): void {
    this.#items[place] = row;
  }

  insert(id: unknown, row: Row, before = this.#end): void {
    const { next, previous } = this.#link();
    const place = this.#items.push(row) - 1;
    [next[place], previous[place]] = [before, previous[before]!];
    next[previous[before]!] = place;
    previous[before] = place;
    this.#places.set(id, place);
  }

  /** Gives the row that followed it. */
  remove(id: unknown, place: number): Row | undefined {
    const { next, previous } = this.#link();
    next[previous[place]!] = next[place]!;
    previous[next[place]!] = previous[place]!;
    this.#places.delete(id);
    return next[place] === this.#end ? undefined : this.#items[next[place]!];
  }

  toRows(): Row[] {
    if (!this.#links) return this.#items;
    const { next } = this.#links;
    const rows: Row[] = [];
    for (let place = next[this.#end]!; place !== this.#end; place = next[place]!)
      rows.push(this.#items[place]!);
    return rows;
  }
}
