import { visibleMarkup } from '@test/markup';
import * as original from 'original-sortabular';
import * as ours from 'sortabular';

const getSortingColumns = () => ({
  0: { direction: 'desc', position: 1 },
  1: { direction: 'asc', position: 0 },
});
const props = { container: { id: 'c' }, value: { className: 'v' }, order: { title: 'o' } };

test.each([0, 1, 2])('header and order draw the same markup for column %i', (columnIndex) => {
  const draw = (lib) =>
    [
      lib.header({ getSortingColumns }),
      lib.header({ getSortingColumns, props, sortable: lib.sort({ getSortingColumns }) }),
      lib.order({ getSortingColumns, props: props.order }),
    ].map((format) => visibleMarkup(<div>{format('Name', { columnIndex })}</div>));
  expect(draw(ours)).toEqual(draw(original));
});
