/** @jest-environment ./test/native-environment.js */
import { eventually, expectSoon } from '../harness/eventually';
import { cellSelector as cell, headerSelector as header } from '../harness/sheet-cells';
import { ENGINES } from './drivers';
import { openDataSet, openSheet } from './sheet';

const ROW_HEIGHT = 34;

for (const { name, find, start, packages } of ENGINES) {
  const isSkipped = !find() && process.env.CI !== 'true';
  const advice = `${name} was not found. On Debian, run \`apt-get install ${packages}\`.`;
  if (isSkipped) process.stderr.write(`${advice} Its tests are skipped.\n`);

  (isSkipped ? describe.skip : describe)(`the grid in ${name}`, () => {
    let driver;
    beforeAll(async () => {
      if (!find()) throw new Error(advice);
      driver = await start({ width: 1280, height: 900 });
    });
    afterEach(async () => expect(await driver.evaluate(() => window.complaints)).toEqual([]));
    afterAll(() => driver?.close());

    test('searches and highlights, and filters a column', async () => {
      const { click, type, textsOf, expectTexts, screenshot } = await openSheet(driver, 'rows=300');
      await click('.grid-search input');
      await type('n12');
      await expectTexts('Name', ['n12', 'n120', 'n121']);
      expect(new Set(await textsOf('.highlight'))).toEqual(new Set(['n12']));
      await click('.grid-filters > :nth-child(3) input');
      await type('1290');
      await expectTexts('Name', ['n128']);
      await screenshot(`${name}-searched`);
    });

    test.each([
      ['percent', 850],
      ['short', 300],
      ['flow', 'limited'],
    ])(
      'in the layout %p its height is %p, and it cuts no header or number',
      async (layout, wanted) => {
        const { screenshot } = await openDataSet(driver, `layout=${layout}`);
        const limit = Math.min(720, 0.8 * (await driver.evaluate(() => innerHeight)));
        const height = expect.closeTo(wanted === 'limited' ? limit : wanted, -1);
        const measure = () => {
          const boxOf = (part) => document.querySelector(part).getBoundingClientRect();
          const parts = [...document.querySelectorAll('.grid-label, tbody .grid-figure, tfoot td')];
          // The contents are measured, as the grid itself relies on `scrollWidth`.
          const isCut = (part) => {
            const range = new Range();
            range.selectNodeContents(part);
            const room = part.getBoundingClientRect().width - (part.matches('td') ? 20 : 0);
            return range.getBoundingClientRect().width > room + 0.5;
          };
          return {
            height: boxOf('.rowpipe-grid').height,
            gap: Math.abs(Math.round(boxOf('.grid-status').top - boxOf('.grid-frame').bottom)),
            cut: parts.filter(isCut).map(({ textContent }) => textContent),
          };
        };
        await expectSoon(() => driver.evaluate(measure), { height, gap: 0, cut: [] });
        await screenshot(`${name}-films-${layout}`);
      },
    );

    test('reaches the last of a thousand columns, and filters it from its menu', async () => {
      const { click, press, type, textsOf, pointOf, screenshot } = await openDataSet(
        driver,
        'data=wide',
      );
      await click('[data-virtual-index="0"] > [aria-colindex="2"]');
      await press('End', 'ArrowLeft');
      await click('th[aria-colindex="999"] button');
      await pointOf('.grid-menu');
      await press('f', 'Enter');
      await pointOf('.filter-list li');
      await type('123');
      await press('Enter');
      await expectSoon(() => textsOf('tbody [aria-colindex="999"]'), ['123:998']);
      await screenshot(`${name}-wide`);
    });

    test('sorts by mouse and by keyboard', async () => {
      const { click, press, textsOf, expectTexts } = await openSheet(driver);
      await click(header('Kind'));
      await expectTexts('Name', ['n0', 'n3', 'n1', 'n4']);
      await press('Enter');
      await expectTexts('Name', ['n2', 'n5', 'n1', 'n4']);
      await press('ArrowLeft', 'Shift+Enter', 'Shift+Enter');
      await expectTexts('Name', ['n5', 'n2', 'n4', 'n1']);
      expect(await textsOf('[aria-sort=descending]')).toEqual(['Size2', 'Kind1']);
    });

    test.each(['', '&readOnly=1'])('moves the cursor and keeps it in view%s', async (query) => {
      const { click, press, expectFocus } = await openSheet(driver, `rows=5000&width=600${query}`);
      await click(cell(0, 'Name'));
      for (const [key, place] of [
        ['ArrowDown', '1 Name'],
        ['ArrowRight', '1 Size'],
        ['End', '1 Note'],
        ['Control+ArrowDown', '4999 Note'],
        ['ArrowUp', '4998 Note'],
        ['Home', '4998 Name'],
        ['ArrowRight', '4998 Size'],
        ['Control+Home', '0 Name'],
        ['ArrowUp', 'filter Name'],
        ['ArrowUp', 'header Name'],
      ]) {
        await press(key);
        await expectFocus(place);
      }
    });

    test('selects with Shift and with a drag, and fills by the handle', async () => {
      const { click, press, type, drag, pointOf, expectRange, expectValues, screenshot } =
        await openSheet(driver);
      await click(cell(0, 'Size'));
      await type('15');
      await press('Enter');
      await click(cell(1, 'Name'));
      await press('Shift+ArrowDown', 'Shift+ArrowRight');
      await expectRange(1, 1, 2, 2);
      await drag(await pointOf(cell(0, 'Size')), await pointOf(cell(1, 'Kind')));
      await expectRange(0, 2, 1, 3);
      await drag(await pointOf('.grid-fill-handle'), await pointOf(cell(4, 'Kind')));
      await expectValues('size', [15, 20, 25, 30, 35, 60]);
      await screenshot(`${name}-filled`);
    });

    test('edits each kind of cell, refuses a wrong value, and undoes', async () => {
      const { click, press, type, textsOf, expectFocus, expectValues, screenshot } =
        await openSheet(driver, 'rows=2');
      await click(cell(0, 'Name'));
      await type('oak tree');
      await press('Tab');
      await expectFocus('0 Size');
      await type('-1');
      await press('Enter');
      await expectSoon(() => textsOf('.editor-message'), ['Too small.']);
      await press('Backspace', 'Backspace', '7', 'Tab', 'o');
      await screenshot(`${name}-editing`);
      await press('Tab');
      await type('1/2/2026');
      await press('Tab', ' ');
      await click(cell(1, 'Name'));
      await press('F2', 'x', 'Escape', 'ArrowRight', 'Enter', 'End', '5', 'Enter');

      await expectValues('name', ['oak tree', 'n1']);
      await expectValues('size', [7, 205]);
      await expectValues('kind', ['oak', 'elm']);
      await expectValues('due', ['2026-01-02', '2025-03-30']);
      await expectValues('done', [true, true]);
      await press('Control+z');
      await expectValues('size', [7, 20]);
    });

    test('copies, cuts and pastes through the real clipboard', async () => {
      const { click, press, expectValues } = await openSheet(driver, 'rows=4');
      await click(cell(0, 'Name'));
      await press('Shift+ArrowDown', 'Shift+ArrowRight', 'Control+c');
      await click(cell(2, 'Name'));
      await press('Control+v');
      await expectValues('name', ['n0', 'n1', 'n0', 'n1']);
      await expectValues('size', [10, 20, 10, 20]);

      // A checkbox's cell has the focus itself, and not in a hidden input.
      await click(cell(1, 'Due'));
      await press('ArrowRight', 'Control+x', 'ArrowUp', 'Control+v');
      await expectValues('done', [true, null, false, true]);
    });

    test('a read-only grid copies', async () => {
      const { click, press, expectTexts } = await openSheet(driver, 'readOnly=1');
      await click(cell(4, 'Name'));
      await press('Control+c');
      await click('.grid-search input');
      await press('Control+v');
      await expectTexts('Name', ['n4']);
    });

    test.each(['ltr', 'rtl'])('keeps the header and a pinned column in place, %s', async (dir) => {
      const { pointOf, wheel, rowsInView, screenshot } = await openSheet(
        driver,
        `rows=5000&width=600&dir=${dir}`,
      );
      const pinned = await pointOf(header('Name'));
      const loose = await pointOf(header('Done'));
      await wheel(dir === 'rtl' ? -200 : 200, 0);
      await eventually(async () =>
        expect(Math.abs((await pointOf(header('Done'))).x - loose.x)).toBeGreaterThan(100),
      );
      await wheel(0, 10 * ROW_HEIGHT);

      await eventually(async () => {
        const [first] = await rowsInView();
        expect(first).toBeGreaterThan(3);
        expect(await pointOf(header('Name'))).toEqual(pinned);
        for (const label of ['Name', 'Done']) {
          const offset = (await pointOf(cell(first, label))).x - (await pointOf(header(label))).x;
          expect(Math.abs(offset)).toBeLessThanOrEqual(1);
        }
      });
      await screenshot(`${name}-pinned-${dir}`);
    });

    test.each([
      [1000, -1],
      [1000, 1],
      [200_000, -1],
    ])('the wheel leaves a focused cell near row %d behind (direction %d)', async (row, sign) => {
      const { click, press, wheel, scrollTo, rowsInView, expectFocus } = await openSheet(
        driver,
        `rows=${row * 2}`,
      );
      await scrollTo(Math.min(row * ROW_HEIGHT, 2_000_000));
      await eventually(async () => expect((await rowsInView())[0]).toBeGreaterThan(row * 0.99));
      const focused = (await rowsInView())[0] + 3;
      await click(cell(focused, 'Size'));
      await expectFocus(`${focused} Size`);

      for (let turn = 0; turn < 8; turn++) {
        const [before] = await rowsInView();
        await wheel(0, sign * 8 * ROW_HEIGHT);
        await eventually(async () => {
          const [after] = await rowsInView();
          expect(sign * ((after ?? before) - before)).toBeGreaterThan(3);
        });
      }
      expect(sign * ((await rowsInView())[0] - focused)).toBeGreaterThan(25);
      await press('ArrowDown');
      await expectFocus(`${focused + 1} Size`);
    });

    test('scrolls to row 1,000,000, by the scrollbar and by the keyboard', async () => {
      const { click, press, type, scrollTo, rowsInView, textsOf, expectFocus, screenshot } =
        await openSheet(driver, 'rows=1000000');
      await scrollTo(1e7);
      await expectSoon(async () => (await rowsInView())[1], 999_999);
      await screenshot(`${name}-million`);
      await click(cell(999_998, 'Name'));
      await press('Control+Home');
      await expectFocus('0 Name');
      await press('Control+ArrowDown');
      await expectFocus('999999 Name');
      await type('last');
      await press('Enter');
      await expectSoon(() => textsOf(cell(999_999, 'Name')), ['last']);
    });
  });
}
