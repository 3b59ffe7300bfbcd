import { describeInBrowser, expectSoon, screenshot } from './harness/browser';
import { openDataSet } from './harness/data-set';
import { dragMouse, focusedName, pointOf, press } from './harness/gestures';

const lines = (page) => page.locator('.filter-list li').allTextContents();
const chips = (page) => page.locator('.grid-status .filter-chip').allTextContents();

describeInBrowser("the filters in the grid's headers", (open) => {
  describe.each([{}, { source: 1 }, { source: 'plain' }])('with %j', (query) => {
    test('a checklist counts among the rows that the other filters keep', async () => {
      const { page, choose, expectStatus, statusFor } = await openDataSet(open, query);
      await expectStatus('3,201 rows');
      await choose('Director', 'Filter…');
      await page.getByLabel('Search values').fill('spielb');
      await expectSoon(() => lines(page), ['Steven Spielberg 23']);
      await page.locator('.filter-checklist:not([aria-busy=true])').waitFor();
      await press(page, 'Enter', 'Escape');
      await expectStatus('23 of 3,201 rows');
      await expectSoon(() => focusedName(page), 'Director');

      await choose('MPAA Rating', 'Filter…');
      await expectSoon(() => lines(page), ['PG 3', 'PG-13 8', 'R 4', '(Blank) 8']);
      await page.getByRole('checkbox', { name: '(Blank)' }).click();
      await screenshot(page, 'grid-checklist', false);
      await expectStatus(
        await statusFor((film) => film.Director === 'Steven Spielberg' && film['MPAA Rating']),
      );
      expect(await chips(page)).toEqual([
        'Director: Steven Spielberg',
        'MPAA Rating: is not blank',
      ]);
      await page.getByRole('button', { name: /^Remove Director/ }).click();
      await expectStatus(await statusFor((film) => film['MPAA Rating']));
      await press(page, 'Enter');
      await expectStatus('3,201 rows');
      await expectSoon(() => focusedName(page), 'MPAA Rating');
    });

    test('a drag over a histogram keeps the rows of its bars', async () => {
      const { page, choose, expectStatus } = await openDataSet(open, query);
      await expectStatus('3,201 rows');
      await choose('Release Date', 'Filter…');
      const bars = page.locator('.filter-histogram > span');
      await dragMouse(page, await pointOf(bars.nth(5)), await pointOf(bars.nth(7)));
      await page.mouse.up();
      const kept = await page
        .locator('.filter-histogram > :has([data-kept])')
        .evaluateAll((all) =>
          all.map(({ title }) => Number(title.split(': ')[1].replace(',', ''))),
        );
      expect(kept).toHaveLength(3);
      await expectStatus(`${(kept[0] + kept[1] + kept[2]).toLocaleString('en-US')} of 3,201 rows`);
      await screenshot(page, 'grid-histogram', false);
    });
  });

  test.each([{}, { source: 1 }])(
    'conditions joined by "or" are stored, and shown again: %j',
    async (query) => {
      const { page, choose, expectStatus, statusFor } = await openDataSet(open, {
        ...query,
        store: 1,
      });
      await choose('IMDB Rating', 'Filter…');
      await page.getByRole('button', { name: 'Conditions' }).click();
      await page.getByLabel('Condition 1', { exact: true }).selectOption('below');
      await page.getByLabel('Value 1').fill('2');
      await page.getByText('Add a condition').click();
      await page.getByLabel('Condition 2', { exact: true }).selectOption('atLeast');
      await page.getByLabel('Value 2').fill('8.9');
      await page.getByRole('radio', { name: 'or' }).click();
      const status = await statusFor(
        ({ 'IMDB Rating': rating }) => rating !== null && (rating < 2 || rating >= 8.9),
      );
      await expectStatus(status);

      await page.reload();
      await expectStatus(status);
      expect(await chips(page)).toEqual(['IMDB Rating: < 2 or ≥ 8.9']);
      await choose('IMDB Rating', 'Filter…');
      expect(await page.getByLabel('Value 2').inputValue()).toBe('8.9');
      await press(page, 'Escape');
      // Text in the row of filters takes their place.
      await page.getByLabel('Filter IMDB Rating').fill('9.2');
      await expectStatus('2 of 3,201 rows');
    },
  );

  test.each([{}, { source: 1 }])(
    'a checklist of 100,000 values is searched and ticked: %j',
    async (query) => {
      const { page, choose, expectStatus } = await openDataSet(open, {
        ...query,
        data: 'manyValues',
      });
      await expectStatus('100,000 rows');
      await choose('code', 'Filter…');
      await page.locator('.filter-list li').first().waitFor();
      expect((await lines(page)).length).toBeLessThan(40);
      await page.getByLabel('Search values').fill('98765');
      await expectSoon(() => lines(page), ['code 98765 1']);
      await page.getByRole('checkbox', { name: 'code 98765' }).focus();
      await press(page, ' ');
      await expectStatus('99,999 of 100,000 rows');
    },
  );

  test('in a low window a filter stays in view as its values arrive', async () => {
    const { page, choose } = await openDataSet(open, {}, { viewport: { width: 740, height: 360 } });
    await choose('Major Genre', 'Filter…');
    await page.locator('.filter-list li').first().waitFor();
    await expectSoon(
      () =>
        page.getByRole('dialog').evaluate((popup) => {
          const { top, bottom } = popup.getBoundingClientRect();
          return top >= 0 && bottom <= innerHeight;
        }),
      true,
    );
  });

  test('Find gets the focus from a menu, as a filter does', async () => {
    const { page, cell } = await openDataSet(open);
    await cell(0, 1).click({ button: 'right' });
    await page.getByRole('menuitem', { name: 'Find' }).click();
    await page.keyboard.type('love');
    expect(await page.getByPlaceholder('Find').inputValue()).toBe('love');
  });

  test('Tab stays in a filter, and a press outside closes it', async () => {
    const { page, choose, cell } = await openDataSet(open);
    await choose('Major Genre', 'Filter…');
    await page.locator('.filter-list li').first().waitFor();
    await press(page, 'Tab', 'Tab', 'End');
    expect(await page.evaluate(() => document.activeElement.closest('li').textContent)).toBe(
      '(Blank) 275',
    );
    await press(page, 'Tab', 'Tab', 'Tab');
    expect(await page.evaluate(() => document.activeElement.textContent)).toBe('Values');
    await cell(3, 1).click();
    expect(await page.getByRole('dialog').count()).toBe(0);
  });
});
