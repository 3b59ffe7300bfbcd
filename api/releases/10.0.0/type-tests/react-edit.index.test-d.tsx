import { expectTypeOf } from 'expect-type';
import { boolean, dropdown, edit, input, type EditorProps } from 'react-edit';
import type { Column } from 'reactabular-table';

interface City {
  id: number;
  name: string;
}

const editable = edit<City>({
  isEditing: ({ rowData }) => rowData.id === 1,
  onActivate: ({ event }) => event.stopPropagation(),
  onValue({ rowData, property, value }) {
    expectTypeOf(rowData).toEqualTypeOf<City>();
    expectTypeOf({ ...rowData, [property]: value }).toExtend<City>();
  },
});

const Shout = ({ value = '', onValue }: EditorProps<string>) => (
  <button onClick={() => onValue(value.toUpperCase())} />
);

export const column: Column<City> = {
  property: 'name',
  cell: {
    transforms: [input(), boolean(), dropdown({ options: [] }), Shout].map((editor) =>
      editable(editor),
    ),
  },
};
export const outsideTable = (
  <div {...editable(input())('oak', { rowData: { id: 1, name: 'oak' } })} />
);

// @ts-expect-error onValue is required.
edit({ isEditing: () => true, onActivate() {} });
