import {
  assertArray,
  assertFunction,
  isGroupRow,
  linkRows,
  markDescendants,
  NONE,
  treeFields,
  treeOrder,
  type TreeOptions,
} from '@rowpipe/common';
import { assertSelection, type RowId, type RowSelection } from './selection';

export interface SelectionRules<Row> extends TreeOptions {
  selection: RowSelection;
  /** Rows for which this is false are never selected. */
  isSelectable?(row: Row): boolean;
  /** A parent stands for the leaves below it, and only their ids are stored. @default false */
  tree?: boolean;
}

export interface SelectionOptions<Row> extends SelectionRules<NoInfer<Row>> {
  /** The rows that "all" means. For a tree, include the hidden ones. */
  rows: readonly Row[];
}

/** The rows as selection sees them. Without `tree`, every row is a leaf and a root. */
export interface RowModel {
  ids: RowId[];
  /** Row positions in tree order. */
  order: Int32Array;
  parents: Int32Array;
  /** Whether a row is a leaf that can be selected. */
  isChoice: Uint8Array;
  /** Whether `isSelectable` refuses a row, leaf or not. */
  isLocked: Uint8Array;
}

export function modelRows<Row>(
  caller: string,
  options: SelectionOptions<Row> & { single?: boolean },
): RowModel {
  assertSelection(caller, options);
  const { rows, isSelectable } = options;
  const tree = options.tree && !options.single;
  assertArray(caller, 'rows', rows);
  if (isSelectable !== undefined) assertFunction(caller, 'isSelectable', isSelectable);

  const fields = treeFields(caller, options);
  const ids = rows.map(fields.idOf) as RowId[];
  const nameless = ids.findIndex((id) => id == null);
  if (nameless >= 0) {
    throw new Error(
      `${caller}: Row ${nameless} has no "${fields.idField}". Rows are selected by id; name its field with idField.`,
    );
  }

  const parents = tree ? linkRows(rows, fields) : new Int32Array(rows.length).fill(NONE);
  const isChoice = new Uint8Array(rows.length).fill(1);
  for (const parent of parents) if (parent !== NONE) isChoice[parent] = 0;
  const isLocked = new Uint8Array(rows.length);
  rows.forEach((row, place) => {
    const isGroup = isGroupRow(row);
    if (isGroup && tree && isChoice[place]) {
      throw new Error(
        `${caller}: The group ${ids[place]} has no rows under it. For rows, it takes groups made with expanded: true.`,
      );
    }
    if (!isGroup && isSelectable && !isSelectable(row)) isLocked[place] = 1;
    if (isGroup || isLocked[place]) isChoice[place] = 0;
  });
  return { ids, parents, order: treeOrder(parents), isChoice, isLocked };
}

/** The ids of the selectable leaves at or below the given rows. */
export function choicesUnder(
  { ids, parents, isChoice }: RowModel,
  tops: ReadonlySet<RowId>,
): RowId[] {
  const isUnder = Uint8Array.from(ids, (id) => Number(tops.has(id)));
  markDescendants(isUnder, parents);
  return ids.filter((_, row) => isUnder[row] && isChoice[row]);
}
