import type { Step } from 'edittabular';
import type { View } from '../controller';
import { isFiltered } from '../filters/filter-state';
import type { Row } from '../row';

/**
 * An edited row stays where it is until the next search or sort, because those see its ghost: the
 * row as it was. A new row's ghost is a copy of its neighbour.
 */
export type Ghosts = ReadonlyMap<unknown, Row>;

const isOrdered = ({ table: { state } }: Pick<View, 'table'>): boolean =>
  state.sort.length > 0 || isFiltered(state);

/** The places at which two arrays of one length hold different objects. No row has to be read for that. */
function differences(a: readonly Row[], b: readonly Row[]): number[] {
  const places = [];
  for (let place = 0; place < a.length; place++)
    if (!Object.is(a[place], b[place])) places.push(place);
  return places;
}

export function withGhosts(
  ghosts: Ghosts,
  view: View,
  { before, step, neighbour }: { before: readonly Row[]; step: Step<Row>; neighbour?: Row },
): Ghosts {
  const { idField } = view;
  if (!isOrdered(view) || view.props.source) return ghosts;
  const next = new Map(ghosts);
  const updated = new Set(
    step.changes.map((change) => (change.type === 'update' ? change.id : undefined)),
  );
  const candidates = updated.has(undefined)
    ? before
    : differences(before, step.rows).map((place) => before[place]!);
  for (const row of candidates)
    if (updated.has(row[idField]) && !next.has(row[idField])) next.set(row[idField], row);

  const model = neighbour && (ghosts.get(neighbour[idField]) ?? neighbour);
  for (const change of step.changes) {
    if (model && change.type === 'insert')
      next.set(change.row[idField], { ...model, [idField]: change.row[idField] });
  }
  return next;
}

export interface Held {
  rows: readonly Row[];
  ghosts: Ghosts;
  /** The rows to search and sort. */
  base: readonly Row[];
  /** The rows that their ghosts stand for, by id. */
  real: ReadonlyMap<unknown, Row>;
}

/** Puts ghosts in the places of their rows. After a plain edit, `base` stays the same array, and nothing is sorted again. */
export function hold(
  rows: readonly Row[],
  ghosts: Ghosts,
  idField: string,
  last: Held | undefined,
): Held {
  if (last?.rows === rows && last.ghosts === ghosts) return last;
  if (ghosts.size === 0) return { rows, ghosts, base: rows, real: ghosts };

  const isGrown =
    last?.rows.length === rows.length &&
    [...last.real.keys()].every(
      (id) => ghosts.get(id) === last.ghosts.get(id) || !last.ghosts.has(id),
    );
  const changed = isGrown ? differences(last.rows, rows) : [];
  if (isGrown && changed.every((place) => ghosts.get(rows[place]![idField]) === last.base[place])) {
    const real = new Map(last.real);
    for (const place of changed) real.set(rows[place]![idField], rows[place]!);
    return { rows, ghosts, base: last.base, real };
  }

  const real = new Map<unknown, Row>();
  const base = rows.map((row) =>
    ghosts.has(row[idField]) && real.set(row[idField], row) ? ghosts.get(row[idField])! : row,
  );
  return { rows, ghosts, base, real };
}

/** With more, one pass that reads each id is faster than looking for each object. */
const MAX_SOUGHT = 8;

/** The found rows with the real ones in place of their ghosts. */
export function release(
  found: Row[],
  { ghosts, real }: Held,
  idField: string,
  resolve: (row: Row) => Row,
): Row[] {
  if (real.size === 0) return found;
  const places =
    real.size > MAX_SOUGHT ? [-1] : [...real.keys()].map((id) => found.indexOf(ghosts.get(id)!));
  const released = found.slice();
  for (const place of places.includes(-1) ? found.keys() : places) {
    const row = real.get(found[place]![idField]);
    if (row) released[place] = resolve(row);
  }
  return released;
}
