// A selection may list a million ids, and a Set of those takes a quarter of a second to build.
import { idTest, withIds } from 'selectabular/internal';
import type { RowId, RowSelection } from 'selectabular/rows';

/** A list that is longer than this is not put in a Set without need. */
export const LONG_LIST = 10_000;

/** About as many rows as a few screens show. */
const MAX_SCANS = 100;

type IdTest = (id: unknown) => boolean;

/** Scans the list for the first ids that are asked about, and builds the Set only for more. */
function lazyIdTest(selection: RowSelection): IdTest {
  const answers = new Map<unknown, boolean>();
  let test: IdTest | undefined;
  return (id) => {
    if (answers.size >= MAX_SCANS) test ??= idTest(selection);
    if (test) return test(id);
    if (!answers.has(id))
      answers.set(id, selection.ids.includes(id as RowId) !== Boolean(selection.except));
    return answers.get(id)!;
  };
}

const idTests = /* @__PURE__ */ new WeakMap<RowSelection, IdTest>();

export function isSelectedIn(selection: RowSelection): IdTest {
  if (!idTests.has(selection))
    idTests.set(selection, (selection.ids.length > LONG_LIST ? lazyIdTest : idTest)(selection));
  return idTests.get(selection)!;
}

/** The selection with some rows selected, or not. */
export function withSelected(
  selection: RowSelection,
  changed: RowId[],
  selected: boolean,
): RowSelection {
  const { ids } = selection;
  const isListed = selected !== Boolean(selection.except);
  if (ids.length === 0 && changed.length > LONG_LIST)
    return isListed ? { ...selection, ids: changed } : selection;
  if (ids.length <= LONG_LIST || changed.length !== 1) return withIds(selection, changed, selected);

  const index = ids.indexOf(changed[0]!);
  if (isListed === index >= 0) return selection;
  const next = isListed ? ids.concat(changed) : ids.slice();
  if (!isListed) next.splice(index, 1);
  return { ...selection, ids: next };
}
