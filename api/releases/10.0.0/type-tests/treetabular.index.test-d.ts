import { expectTypeOf } from 'expect-type';
import type { Column } from 'reactabular-table';
import * as tree from 'treetabular';

interface Place {
  id: number;
  parent?: number;
  open: boolean;
}
declare const rows: Place[];

expectTypeOf(tree.filter({ fieldName: 'open' })(rows)).toEqualTypeOf<Place[]>();
expectTypeOf(tree.getParents({ index: 0 })(rows)).toEqualTypeOf<Place[]>();
expectTypeOf(tree.expandAll()(rows)[0]!.showingChildren).toBeBoolean();
expectTypeOf(tree.pack({ childrenField: 'sub' })(rows)[0]!.sub![0]!.open).toBeBoolean();
expectTypeOf(tree.unpack()(tree.pack()(rows))[0]!.id).toBeNumber();
expectTypeOf(tree.search({ operation: (all: Place[]) => all })(rows)).toEqualTypeOf<Place[]>();
expectTypeOf(tree.moveRows({ operation: (all: Place[]) => all })(rows)).toEqualTypeOf<Place[]>();
// @ts-expect-error A misspelled field.
tree.moveRows({ operation: (all: Place[]) => all, retain: ['opne'] });

const toggle = tree.toggleChildren({
  getRows: () => rows,
  getShowingChildren: ({ rowData }) => rowData.open,
  toggleShowingChildren: (index) => expectTypeOf(index).toBeNumber(),
});
export const column: Column<Place> = { property: 'id', cell: { formatters: [toggle] } };

expectTypeOf(tree.expand({ ids: new Set([1]), ancestors: true })(rows)[0]!.open).toBeBoolean();
expectTypeOf(
  tree.wrap({ operations: [(all: Place[]) => all], deep: true })(rows)[0]!.id,
).toBeNumber();
