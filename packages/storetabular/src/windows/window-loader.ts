import { isPlaceholderRow, isQueryError, type RowSource } from '@rowpipe/common';
import type { Count, Edits } from '../loading/edits';
import { Requests, type Job } from '../loading/requests';
import { memoize } from '../memoize';
import { Eviction } from './eviction';
import { fetchWindow } from './fetch-window';
import { layOut } from './lay-out';
import { childPathOf, type Lists } from './layout';
import { LeavesLoader } from './leaves';
import {
  EMPTY_LIST,
  isLoaded,
  outdated,
  withAnswer,
  withFailure,
  withoutIds,
  type Answer,
  type Asked,
  type List,
} from './list';
import type { Need, Range } from './needs';
import { listKeyOf, ROOT_KEY, type Shape } from './shape';
import { viewOf, type Display, type WindowView } from './view';

/** As many as a browser sends to one host over HTTP/1.1. */
const MAX_REQUESTS = 6;

/** In milliseconds. While the scrollbar is dragged, the windows that it passes are not asked for. */
const JUMP_DELAY = 100;

export interface WantedWindows {
  shape: Shape;
  display: Display;
  page: number;
  edits: Edits;
  isExpanded(id: unknown): boolean;
}

export interface Commit {
  source: RowSource<unknown>;
  view: WindowView;
  edits: Edits;
  /** How long the first request of a new shape waits. */
  delay: number;
  /** Whether a row has to stay loaded. */
  isPinned(id: unknown): boolean;
}

const hasRoot = ({ byKey }: Lists): boolean => isLoaded(byKey.get(ROOT_KEY) ?? EMPTY_LIST);

/** Loads the windows that a table shows, and keeps a limited number of them. */
export class WindowLoader {
  readonly leaves: LeavesLoader;
  /** The length of the top level. */
  counted: Count | undefined;
  visible: Range | undefined;

  readonly #caller: string;
  readonly #onChange: () => void;
  readonly #onRefusal: (shape: Shape, error: Error) => void;
  readonly #requests = new Requests();
  readonly #eviction = new Eviction();
  #lists: Lists | undefined;
  /** The last that had rows. They are shown until the next have some. */
  #previous: Lists | undefined;
  #committed: Commit | undefined;
  /** Counts the edits and the saves, each of which may move rows in the source. */
  #epoch = 0;

  readonly #listsFor = memoize((shape: Shape, known: Lists | undefined): Lists => ({
    shape,
    byKey: known?.shape.key === shape.key ? known.byKey : new Map(),
  }));
  readonly #layOutWanted = memoize(layOut);
  readonly #layOutPrevious = memoize(layOut);

  constructor(
    caller: string,
    onChange: () => void,
    onRefusal: (shape: Shape, error: Error) => void,
  ) {
    this.#caller = caller;
    this.#onChange = onChange;
    this.#onRefusal = onRefusal;
    this.leaves = new LeavesLoader(onChange);
  }

  /** Sends nothing, so a render that React throws away does no harm. */
  read({ shape, display, page, edits, isExpanded }: WantedWindows): WindowView {
    const lists = this.#listsFor(shape, this.#lists);
    const wanted = this.#layOutWanted(lists, isExpanded, edits, display.spanning);
    const previous = this.#lists && hasRoot(this.#lists) ? this.#lists : this.#previous;
    const shown =
      hasRoot(lists) || !previous
        ? wanted
        : this.#layOutPrevious(previous, isExpanded, edits, display.spanning);
    return viewOf({ wanted, shown, display, page, visible: this.visible, edits });
  }

  /** Sends the requests that a view needs, and aborts all others. With none, it forgets everything. */
  commit(commit: Commit | undefined): void {
    if (commit?.edits.count !== this.#committed?.edits.count) this.#epoch++;
    this.#committed = commit;
    const shape = commit?.view.shape;
    if (shape?.key !== this.#lists?.shape.key) this.#turnTo(shape);
    if (!commit) return;

    const { view } = commit;
    this.#eviction.noteRange(view.layout, view.range);
    // A list loads one window at a time, so that the next can use its cursor.
    const byList = new Map<string, Job>();
    for (const need of view.needs) {
      const job = this.#jobOf(need, commit);
      if (!byList.has(need.branch.key) || this.#requests.has(job.key))
        byList.set(need.branch.key, job);
    }
    this.#requests.keepOnly([...byList.values()].slice(0, MAX_REQUESTS));
  }

  abort(): void {
    this.#requests.keepOnly([]);
    this.leaves.abort();
  }

  get hasFailed(): boolean {
    const lists = [...(this.#lists?.byKey.values() ?? [])];
    return this.leaves.error !== undefined || lists.some(({ failures }) => failures.length > 0);
  }

  retry(): void {
    this.leaves.error = undefined;
    this.#mapLists((list) => ({ ...list, failures: [] }));
  }

  /** Has everything loaded again when it is on the screen. */
  outdate(): void {
    this.abort();
    this.leaves.forget();
    const isSearched = this.#lists?.shape.kind === 'searched tree';
    this.#mapLists((list, key) => outdated(list, !isSearched || key !== ROOT_KEY));
  }

  /** After a save: has the groups loaded again, and leaves the rows on the screen where they are. */
  outdateGroups(): void {
    if (!this.#lists || !this.#committed) return;
    this.abort();
    this.leaves.forget();
    this.#epoch++;
    const { shape } = this.#lists;
    const holdsGroups = (key: string): boolean =>
      (JSON.parse(key) as unknown[]).length < shape.levels.length;
    // Other rows may have moved along.
    const kept = this.#eviction.trim(this.#lists, this.#committed.isPinned, 0);
    const byKey = new Map(
      [...this.#lists.byKey].flatMap(([key, list]): [string, List][] => {
        if (holdsGroups(key)) return [[key, outdated(list, true)]];
        return kept.has(key) ? [[key, kept.get(key)!]] : [];
      }),
    );
    this.#lists = { shape, byKey };
  }

  /** Asks again for what has failed under a row, or else for more of it. With no id, that is the top level. */
  loadChildren(id: unknown): void {
    const entry = this.#committed?.view.layout.entryOf.get(id);
    if (id !== undefined && !entry) return;
    const own = entry ? listKeyOf(childPathOf(entry.item, entry.branch)) : ROOT_KEY;
    const batchSize = this.#committed?.view.display.batchSize ?? Infinity;
    this.#mapLists((list, key) => {
      if (key !== own) return list;
      if (list.failures.length > 0) return { ...list, failures: [] };
      return { ...list, extensions: Math.floor(list.end / batchSize) };
    });
  }

  /** Calls back once all the rows under a group or a tree row are known. `known` are those that are now. */
  withLeaves(id: unknown, known: Iterable<unknown>, then: () => void): void {
    const entry = this.#committed?.view.layout.entryOf.get(id);
    if (!entry?.hasChildren || ![...known].some(isPlaceholderRow)) return then();
    const { source, view } = this.#committed!;
    this.leaves.load({ caller: this.#caller, source, shape: view.shape }, entry, then);
  }

  #turnTo(shape: Shape | undefined): void {
    this.abort();
    this.#epoch = 0;
    if (!shape) this.#previous = undefined;
    else if (this.#lists && hasRoot(this.#lists)) this.#previous = this.#lists;
    this.#lists = shape && this.#listsFor(shape, this.#lists);
    this.leaves.forget();
    this.leaves.error = undefined;
  }

  #mapLists(change: (list: List, key: string) => List): void {
    if (!this.#lists) return;
    const byKey = new Map([...this.#lists.byKey].map(([key, list]) => [key, change(list, key)]));
    this.#lists = { ...this.#lists, byKey };
  }

  #listAt(key: string): List {
    return this.#lists!.byKey.get(key) ?? EMPTY_LIST;
  }

  #setList(key: string, list: List): void {
    this.#lists = { ...this.#lists!, byKey: new Map(this.#lists!.byKey).set(key, list) };
  }

  #jobOf(need: Need, { view: { shape }, edits, delay }: Commit): Job {
    const { branch, offset, cursor = '' } = need;
    const asked = { ...need, epoch: this.#epoch, isEdited: edits.touches };
    return {
      key: `${branch.key} ${offset} ${cursor}`,
      delay: hasRoot(this.#lists!) ? Number(need.isJump) * JUMP_DELAY : delay,
      run: async (signal) => {
        const asker = { caller: this.#caller, source: this.#committed!.source, shape, signal };
        const answer = await fetchWindow(asker, need, this.#listAt(branch.key));
        return () => this.#take(asked, answer, edits);
      },
      onError: (error) => {
        const list = this.#listAt(branch.key);
        if (isQueryError(error) && shape.kind !== 'flat') this.#onRefusal(shape, error);
        else this.#setList(branch.key, withFailure(list, need, error));
        this.#onChange();
      },
    };
  }

  #take(need: Need & Asked, answer: Answer, edits: Edits): void {
    const { shape } = this.#lists!;
    const own = need.branch.key;
    const { total: count } = answer;
    if (own === ROOT_KEY && need.cursor === undefined)
      this.counted = count === undefined ? undefined : { count, edits };

    // A row that has moved here leaves its old list. The matches of a tree are in their parents' lists as well.
    const ids = new Set(answer.items.flatMap(({ id }) => id ?? []));
    const holdsMatches = (key: string): boolean =>
      shape.kind === 'searched tree' && key === ROOT_KEY;
    if (!holdsMatches(own))
      this.#mapLists((list, key) =>
        key === own || holdsMatches(key) ? list : withoutIds(list, ids),
      );
    this.#setList(own, withAnswer(this.#listAt(own), need, answer));

    this.#lists = { shape, byKey: this.#eviction.trim(this.#lists!, this.#committed!.isPinned) };
    this.#previous = undefined;
    this.#onChange();
  }
}
