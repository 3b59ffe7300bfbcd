import { runs } from '@test/runs';
import { visibleMarkup } from '@test/markup';
import { forests } from '@test/trees';
import fc from 'fast-check';
import * as original from 'original-treetabular';
import * as ours from 'treetabular';

test('toggleChildren draws the same markup', () => {
  const props = fc.constantFrom(
    undefined,
    { className: 'own', id: 'a' },
    { style: { color: 'red' } },
  );
  fc.assert(
    fc.property(forests, props, (forest, props) => {
      const rows = forest.map((row, _index) => ({ ...row, _index }));
      function draw(lib) {
        const format = lib.toggleChildren({
          getRows: () => rows,
          getShowingChildren: ({ rowData }) => rowData.open,
          toggleShowingChildren() {},
          props,
        });
        return rows.map((rowData) => visibleMarkup(format('text', { rowData })));
      }
      expect(draw(ours)).toEqual(draw(original));
    }),
    runs(40),
  );
});
