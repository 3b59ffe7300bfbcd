import { expectTypeOf } from 'expect-type';
import { columnChildren, headerRows, nested, resolve, type Column } from 'table-resolver';

interface Person {
  name: { first: string };
}
declare const columns: Column<Person>[];
declare const rows: Person[];

expectTypeOf(columnChildren({ columns })).toEqualTypeOf<Column<Person>[]>();
expectTypeOf(headerRows({ columns })).toExtend<Column<Person>[][]>();
expectTypeOf(resolve({ columns, method: nested })(rows)[0]!._index).toBeNumber();
expectTypeOf(resolve({ columns, indexKey: 'at' })(rows)[0]!.at).toBeNumber();
