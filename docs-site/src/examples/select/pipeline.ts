import {
  paginateTree,
  type PageOptions,
} from 'pagetabular';
import { compose, tree } from 'rowpipe';
import {
  checkboxColumn,
  type RowSelection,
} from 'selectabular';
import type { Place } from '../../data/places';

interface Props {
  places: Place[];
  shownRows: Place[];
  selection: RowSelection;
  onChange(selection: RowSelection): void;
}

// #region
// A page is so many countries, with
// whatever is open below them.
export const show = (paging: PageOptions) =>
  compose(
    paginateTree(paging),
    tree.filter({ fieldName: 'showingChildren' }),
  );

export const checkboxes = (props: Props) =>
  checkboxColumn({
    selection: props.selection,
    onChange: props.onChange,
    // The whole tree, for three states.
    rows: props.places,
    tree: true,
    // What is on screen, for Shift.
    shownRows: props.shownRows,
    isSelectable: (row) => row.population > 0,
    i18n: {
      selectRow: (row) => `Select ${row.name}`,
    },
  });
// #endregion
