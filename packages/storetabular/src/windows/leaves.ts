// The data rows under a group or a tree row, which its checkbox stands for.
import { Requests } from '../loading/requests';
import { streamRows } from '../loading/stream-rows';
import { queryOf, type Asker } from './fetch-window';
import { childPathOf, type ItemEntry } from './layout';
import { listKeyOf } from './shape';
import { findRowsBy } from './tree-queries';

/** A selection lists ids, so a checkbox has to load the rows that it selects. */
export const MAX_LEAVES = 10_000;

function checkSize(count: number): void {
  if (count > MAX_LEAVES)
    throw new Error(`A checkbox selects at most ${MAX_LEAVES} rows that are not loaded.`);
}

async function fetchTreeLeaves(asker: Asker, top: unknown): Promise<unknown[]> {
  const { idOf, parentOf, parentField } = asker.shape.fields;
  const keyOf = (row: unknown): string => listKeyOf([idOf(row)]);
  const seen = new Set([keyOf(top)]);
  const leaves: unknown[] = [];
  for (let level = [top]; level.length > 0;) {
    const children = await findRowsBy(asker, parentField, level.map(idOf), MAX_LEAVES);
    const parents = new Set(children.map((row) => listKeyOf([parentOf(row)])));
    leaves.push(...level.filter((row) => !parents.has(keyOf(row))));
    level = children.filter((row) => !seen.has(keyOf(row)));
    for (const row of level) seen.add(keyOf(row));
    checkSize(seen.size);
  }
  return leaves;
}

async function fetchLeaves(asker: Asker, { item, branch }: ItemEntry): Promise<unknown[]> {
  if ('row' in item) return fetchTreeLeaves(asker, item.row);
  const { source, shape, signal } = asker;
  const leaves: unknown[] = [];
  for await (const { rows } of streamRows(
    source,
    queryOf(shape, childPathOf(item, branch)),
    signal,
  ))
    checkSize(leaves.push(...rows));
  return leaves;
}

type Leaves = ReadonlyMap<unknown, readonly unknown[]>;

const NO_LEAVES: Leaves = /* @__PURE__ */ new Map();

export class LeavesLoader {
  /** By the id of their group or parent. */
  rows = NO_LEAVES;
  /** Why the last request failed. */
  error: Error | undefined;
  readonly #requests = new Requests();
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  get isLoading(): boolean {
    return this.#requests.size > 0;
  }

  load(asker: Omit<Asker, 'signal'>, entry: ItemEntry, onLoad: () => void): void {
    const { id } = entry.item;
    const run = async (signal: AbortSignal): Promise<() => void> => {
      const rows = await fetchLeaves({ ...asker, signal }, entry);
      return () => {
        this.rows = new Map(this.rows).set(id, rows);
        this.#onChange();
        onLoad();
      };
    };
    const onError = (error: Error): void => {
      this.error = error;
      this.#onChange();
    };
    this.error = undefined;
    this.#requests.add({ key: listKeyOf([id]), delay: 0, run, onError });
    this.#onChange();
  }

  abort(): void {
    this.#requests.keepOnly([]);
  }

  forget(): void {
    this.rows = NO_LEAVES;
  }
}
