import { describeInBrowser, expectSoon, screenshot } from './harness/browser';
import { openDataSet } from './harness/data-set';
import { dragMouse, focusedName, pointOf, press } from './harness/gestures';

const firstOf = (read, count) => async () => (await read()).slice(0, count);

describeInBrowser("the grid's headers", (open) => {
  test('the menu is loaded when it is first opened, and works by keyboard', async () => {
    const { page, header, cell } = await openDataSet(open);
    const scripts = [];
    page.on('request', (request) => scripts.push(request.url()));
    await header('IMDB Votes').focus();
    await press(page, 'Alt+ArrowDown');
    await page.getByRole('menu', { name: 'Menu for IMDB Votes' }).waitFor();
    expect(scripts.join()).toMatch('column-menu');
    await screenshot(page, 'grid-header-menu', false);
    await press(page, 'ArrowDown', 'Enter');
    await expectSoon(() => cell(0, 1).textContent(), 'The Shawshank Redemption');
    await expectSoon(() => focusedName(page), 'IMDB Votes');

    await press(page, 'Alt+ArrowDown');
    await page.getByRole('menu').waitFor();
    await press(page, 'a', 'ArrowRight', 'Escape', 'Enter', 'm', 'm', 'Enter');
    await expectSoon(
      () => page.locator('tfoot [aria-colindex="10"]').textContent(),
      'Median 15,106',
    );
    await expectSoon(() => focusedName(page), 'IMDB Votes');
  });

  test('pinning, order, hiding and aggregates are stored', async () => {
    const { page, header, headers, choose } = await openDataSet(open, { store: 1 });
    await choose('Director', 'Pin left');
    await choose('Title', 'Pin right');
    await choose('Major Genre', 'Move right');
    await expectSoon(() => focusedName(page), 'Major Genre');
    await choose('Release Date', 'Hide column');
    await choose('US Gross', 'Aggregate', 'Maximum');
    await page.reload();
    await expectSoon(firstOf(headers, 4), ['Director', 'MPAA Rating', 'Major Genre', 'US Gross']);
    expect(await header('Title').getAttribute('class')).toMatch('pinned-right');
    expect(await page.locator('tfoot [aria-colindex="4"]').textContent()).toBe(
      'Maximum $760,167,650',
    );
    await choose('Director', 'Pin left');
    await expectSoon(() => page.locator('.pinned-left').count(), 0);
  });

  test('a header is dragged to another place, which does not sort, and Escape cancels that', async () => {
    const { page, header, headers } = await openDataSet(open);
    await dragMouse(page, await pointOf(header('Title')), await pointOf(header('Director'), 0.8));
    expect(await header('Director').getAttribute('data-drop')).toBe('after');
    await page.mouse.up();
    await expectSoon(firstOf(headers, 3), ['Major Genre', 'Director', 'Title']);

    await dragMouse(page, await pointOf(header('Title')), await pointOf(header('Director'), 0.2));
    await press(page, 'Escape');
    await page.mouse.up();
    await dragMouse(page, await pointOf(header('Title'), 0.3), await pointOf(header('Title'), 0.6));
    await page.mouse.up();
    expect(await firstOf(headers, 3)()).toEqual(['Major Genre', 'Director', 'Title']);
    expect(await page.locator('.sort-asc, [data-drop], [data-dragging]').count()).toBe(0);
  });

  test('a shared header takes its columns along', async () => {
    const { page, header, headers } = await openDataSet(open, { data: 'wide' });
    const target = await header('Group 1').boundingBox();
    await dragMouse(
      page,
      { x: target.x + 40, y: target.y + 10 },
      await pointOf(header('Group 0'), 0.2),
    );
    await page.mouse.up();
    await expectSoon(
      () => page.locator('[data-virtual-index="0"] > td').nth(1).textContent(),
      '0:11',
    );
    expect(await headers()).toContain('c20');
  });

  test.each([{}, { source: 1 }])(
    'levels of groups are added, reordered, opened and searched: %j',
    async (query) => {
      const { page, choose, expectStatus } = await openDataSet(open, query);
      const levels = () => page.locator('.grid-levels > li').allTextContents();
      const openGroups = () => page.locator('.grid-group [aria-expanded=true]').count();
      await choose('Major Genre', 'Group by');
      await page.getByLabel('Group by').selectOption({ label: 'Then by: MPAA Rating' });
      await expectSoon(levels, ['Major Genre', 'MPAA Rating']);
      await page.locator('.grid-levels .drag-handle').last().focus();
      await press(page, 'Enter', 'ArrowLeft', 'Enter');
      await expectSoon(levels, ['MPAA Rating', 'Major Genre']);
      await page.getByRole('button', { name: 'Children of PG-13' }).waitFor();

      await page.getByRole('button', { name: 'Expand all groups' }).click();
      await page.locator('tbody tr:not(.grid-group, .grid-unloaded) .has-parent').first().waitFor();
      await page.getByRole('button', { name: 'Collapse all groups' }).click();
      await expectSoon(openGroups, 0);

      await page.getByRole('searchbox').fill('shawshank');
      await page.getByText('Redemption').waitFor();
      await expectStatus('1 of 3,201 rows');
      await page.getByRole('searchbox').fill('');
      await expectSoon(openGroups, 0);
      await page.getByRole('button', { name: 'Ungroup: MPAA Rating' }).click();
      await page.getByRole('button', { name: 'Children of Drama' }).waitFor();
    },
  );
});
