import { describeInBrowser, eventually, screenshot } from './harness/browser';
import { cell } from './harness/event-cells';
import { press } from './harness/gestures';

const expectCell = (page, row, name, text) =>
  eventually(async () =>
    expect((await cell(page, row, name).textContent()).replace(/\s/g, ' ')).toBe(text),
  );

describeInBrowser('typed editors', (open) => {
  const openPage = (options?) => open(`${process.env.SITE_URL}#/edit`, options);

  test('each type takes what a German in Denver types, and undo takes it back', async () => {
    const page = await openPage({ timezoneId: 'America/Denver' });
    await page.getByLabel('Locale').selectOption('de-DE');
    await expectCell(page, 0, 'day', '01.01.2027');
    for (const [name, typed, shown] of [
      ['country', 'ken', 'Kenya'],
      ['city', 'Atlantis', 'Atlantis'],
      ['day', '1.1.2025', '01.01.2025'],
      ['price', '2,75', '2,75 €'],
      ['start', '2pm', '14:00'],
      ['length', '1,5h', '1h 30 Min.'],
      ['color', '#0F0', '#00ff00'],
      ['phone', '1234567', '123 4567'],
      ['doorsOpen', '9.3.2025 2:30', '09.03.2025 2:30'],
      ['notes', 'Dry', 'Dry'],
    ]) {
      await cell(page, 0, name).click();
      await page.keyboard.type(typed);
      await press(page, 'Enter');
      // Browsers differ in how they shorten units.
      if (name === 'length') expect(await cell(page, 0, name).textContent()).toMatch(/^1\D+30\D+$/);
      else await expectCell(page, 0, name, shown);
      expect(await cell(page, 0, name).evaluate((one) => one === document.activeElement)).toBe(
        true,
      );
    }
    await page.getByRole('button', { name: 'Undo' }).click();
    await expectCell(page, 0, 'notes', 'Bring a coat. No dogs.');
  });

  test('a list follows its cell in a scroll, and takes clicks with the focus in the field', async () => {
    const page = await openPage();
    await cell(page, 3, 'tags').click();
    await page.locator('.table-frame').evaluate((box) => box.scrollBy(0, 40));
    await eventually(async () => {
      const under = await cell(page, 3, 'tags').boundingBox();
      const list = await page.locator('.editor-popup').boundingBox();
      expect(Math.round(list.y - under.y - under.height)).toBe(0);
    });
    await page.getByRole('option', { name: 'music' }).click();
    await screenshot(page, 'editor-multiselect', false);
    await page.keyboard.type('late');
    await press(page, 'Enter', 'Enter');
    await expectCell(page, 3, 'tags', 'food, music, late');
  });

  test('Alt+Down opens the picker, and the edit stays open behind it', async () => {
    const page = await openPage();
    await cell(page, 1, 'day').click();
    await press(page, 'Alt+ArrowDown');
    await page.locator('input[type=date]:open').waitFor({ state: 'attached' });
    expect(await page.getByRole('textbox', { name: 'Day' }).inputValue()).toBe('01/12/2027');
  });
});
