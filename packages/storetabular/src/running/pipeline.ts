import { assertArray, haveSameItems, type Fields, type Work } from '@rowpipe/common';
import { flatOutline } from '../outline/flat-outline';
import type { Outline } from '../outline/outline';
import { foldTree, linkTree } from '../outline/tree-outline';
import type { Plan } from '../plan/planner';
import { findTree } from '../query/find-tree';
import { Finder, type Watcher } from '../query/finder';
import { everyRow, type FirstRows, type Found } from '../query/found';
import { replaceRows } from '../rows/replace-rows';
import { RowSet } from '../rows/row-set';
import { Grouper } from '../summary/grouper';
import type { Listing } from '../summary/listing';
import { Totals } from '../summary/totals';
import type { Progress } from './progress';

/** All that a table's rows depend on. */
export interface Input {
  plan: Plan;
  rows: RowSet;
  /** The same rows as the search and the sort see them. */
  placed: RowSet;
  isExpanded(id: unknown): boolean;
}

/** What is known of the rows for an input. All of it is exact. */
export type Result = { input: Input; outline: Outline } & (
  | { stage: 'first rows'; first: FirstRows }
  | { stage: 'all rows'; listing: Listing }
  | { stage: 'done'; listing: Listing; totals: Fields | undefined }
);

export type ListedResult = Exclude<Result, { stage: 'first rows' }>;

export interface Observer {
  /** How many rows are wanted ahead of the rest. With 0, none are. */
  windowSize: number;
  progress: Progress;
  onResult(partial: Result): void;
}

/** Whether the first matching rows are the first rows to show. Trees, groups and transforms need them all. */
export const isPlain = ({ foldsTree, grouping, transforms }: Plan): boolean =>
  !foldsTree && !grouping && transforms.length === 0;

export const firstRowsResult = (input: Input, first: FirstRows): Result => ({
  input,
  stage: 'first rows',
  first,
  outline: flatOutline(first, input.rows, input.plan.fields.parentField),
});

/** Remembers the result of a step for its last inputs, once the step has run to its end. */
class Step<Output> {
  #last: { inputs: readonly unknown[]; output: Output } | undefined;

  *run(inputs: readonly unknown[], work: (last: Output | undefined) => Work<Output>): Work<Output> {
    if (this.#last && haveSameItems(this.#last.inputs, inputs)) return this.#last.output;
    const output = yield* work(this.#last?.output);
    this.#last = { inputs, output };
    return output;
  }
}

/** The user's transforms get a real array, and only then is one built. */
function* transformed(
  { plan, rows }: Input,
  found: Found,
  last: Listing | undefined,
): Work<Listing> {
  const { idOf } = plan.fields;
  let array: readonly unknown[] = yield* rows.collect(found.list.slice());
  for (const transform of [...plan.transforms].reverse()) {
    yield;
    array = transform(array as unknown[]);
    assertArray('transforms', 'result of a transform', array);
  }
  const isRelated = last !== undefined && !last.rows.resolver && last.rows.data.ids.idOf === idOf;
  const output = isRelated ? replaceRows(last.rows, array) : RowSet.from(array, idOf);
  return { found: everyRow(output), rows: output, isFlat: true };
}

/** Turns inputs into results. Each step keeps what makes its next run quick. */
export class Pipeline {
  readonly #finder = new Finder();
  readonly #tree = new Step<Found>();
  readonly #listing = new Step<Listing>();
  readonly #shape = new Step<Parameters<typeof foldTree>[0]>();
  readonly #outline = new Step<Outline>();
  #grouper: Grouper | undefined;
  #totals: Totals | undefined;

  *run(input: Input, observer: Observer): Work<Result> {
    const { plan, rows } = input;
    const found = yield* this.#find(input, observer);
    const listing = yield* this.#listing.run([found, rows, plan.transforms], function* (last) {
      if (plan.transforms.length > 0) return yield* transformed(input, found, last);
      return { found, rows, isFlat: !plan.sortsTree };
    });

    const { progress } = observer;
    const steps = listing.found.list.chunks.length;
    progress.begin(plan.totals ? 0.5 : 0.9, 2 * steps);
    const outline = yield* this.#toOutline(input, listing);

    this.#totals = plan.totals && (this.#totals ?? new Totals());
    if (!plan.totals) return { input, outline, stage: 'done', listing, totals: undefined };
    observer.onResult({ input, outline, stage: 'all rows', listing });
    progress.begin(0.9, steps);
    const totals = yield* this.#totals!.of(plan.totals, listing);
    return { input, outline, stage: 'done', listing, totals };
  }

  #find(input: Input, { windowSize, progress, onResult }: Observer): Work<Found> {
    const { plan, placed } = input;
    const { filter, order, fields } = plan;
    const query = { rows: placed, filter, order };
    const watcher: Watcher = {
      windowSize: isPlain(plan) ? windowSize : 0,
      progress,
      onFirstRows: (first) => onResult(firstRowsResult(input, first)),
    };
    this.#finder.forgetOutdated(placed, plan.searchedColumns);
    if (!plan.sortsTree) return this.#finder.find(query, watcher);
    return this.#tree.run([placed, filter, order, fields], () =>
      findTree(query, fields, this.#finder, watcher),
    );
  }

  #toOutline({ plan, isExpanded }: Input, listing: Listing): Work<Outline> {
    const { grouping, foldsTree, fields } = plan;
    const grouper = grouping && (this.#grouper ?? new Grouper());
    const shape = this.#shape;
    this.#grouper = grouper;

    const inputs = [listing, grouping, foldsTree, fields, (grouping || foldsTree) && isExpanded];
    return this.#outline.run(inputs, function* () {
      if (grouper) return yield* grouper.outline(grouping, listing, fields, isExpanded);
      if (!foldsTree) return flatOutline(listing.found, listing.rows, fields.parentField);
      const tree = yield* shape.run([listing, fields], () => linkTree(listing, fields));
      return yield* foldTree(tree, isExpanded);
    });
  }
}
