import { assertObject, optionError } from '@rowpipe/common';

export type RowId = string | number;

/** Which rows are selected, by id. It is plain JSON. */
export interface RowSelection {
  readonly ids: readonly RowId[];
  /** Every row is selected but those in `ids`, loaded or not. */
  readonly except?: boolean;
  /** The row that was toggled last, where a range starts. */
  readonly anchor?: RowId;
}

/** No row. */
export const emptySelection: RowSelection = /* @__PURE__ */ Object.freeze({
  ids: /* @__PURE__ */ Object.freeze([]),
});

/** Every row, including those that are not loaded. */
export const fullSelection: RowSelection = /* @__PURE__ */ Object.freeze({
  ids: /* @__PURE__ */ Object.freeze([]),
  except: true,
});

export function assertSelection(caller: string, options: { selection: RowSelection }): void {
  assertObject(caller, 'options', options);
  if (!Array.isArray(options.selection?.ids)) {
    throw optionError(caller, 'selection', 'an object such as { ids: [] }', options.selection);
  }
}

export function idTest({ ids, except = false }: RowSelection): (id: unknown) => boolean {
  const listed = new Set<unknown>(ids);
  return (id) => listed.has(id) !== except;
}

export function withIds(
  selection: RowSelection,
  changed: Iterable<RowId>,
  selected: boolean,
): RowSelection {
  const ids = new Set(selection.ids);
  const isListed = selected !== Boolean(selection.except);
  for (const id of changed) {
    if (isListed) ids.add(id);
    else ids.delete(id);
  }
  return { ...selection, ids: [...ids] };
}
