import { expectTypeOf } from 'expect-type';
import type { Column } from './columns';

interface Person {
  id: number;
  name: { first: string; last?: string };
  born: Date;
  tags: string[];
  boss?: Person;
}

export const columns: Column<Person>[] = [
  { property: 'id' },
  { property: 'name.last' },
  { property: 'tags.0' },
  { property: 'boss.boss.name.first' },
  { property: (person) => person.name.first },
  // @ts-expect-error A misspelled property.
  { property: 'nmae' },
  // @ts-expect-error A misspelled path.
  { property: 'name.frist' },
  // @ts-expect-error A date has no fields to show.
  { property: 'born.getTime' },
  // @ts-expect-error A misspelled property of a child.
  { children: [{ property: 'idd' }] },
  // @ts-expect-error A misspelled key.
  { property: 'id', heeder: {} },
  {
    property: 'id',
    cell: {
      formatters: [
        (id: number) => id.toFixed(),
        (value, { rowData }) => {
          expectTypeOf(value).toBeUnknown();
          expectTypeOf(rowData).toEqualTypeOf<Person>();
        },
      ],
    },
  },
];

export const arrayColumns: Column<string[]>[] = [
  { property: 0 },
  // @ts-expect-error Array rows have indexes.
  { property: 'name' },
];
