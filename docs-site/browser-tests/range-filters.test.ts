import { axeFindings, columnTexts, describeInBrowser } from './harness/browser';

describeInBrowser('range filters, typed key by key', (open) => {
  const openOrders = (options?) => open(`${process.env.APPS_19_URL}#orders`, options);
  const end = (page, name, label) => page.getByRole('group', { name }).getByLabel(label);

  test.each(['America/Denver', 'Pacific/Auckland'])('a day is whole in %s', async (timezoneId) => {
    const page = await openOrders({ timezoneId });
    await end(page, 'Due', 'From').pressSequentially('01012025');
    await end(page, 'Due', 'To').pressSequentially('03312025');
    await end(page, 'Quantity', 'From').pressSequentially('10');
    expect(await columnTexts(page, 1)).toEqual(['new year', 'noon', 'late']);
    expect(await end(page, 'Due', 'To').inputValue()).toBe('2025-03-31');
    expect(await axeFindings(page)).toEqual([]);
  });

  test.each([
    ['9.05', ['few', 'april']],
    ['-0.5', ['april']],
  ])('%s is not disturbed while it is typed', async (text, found) => {
    const page = await openOrders();
    await end(page, 'Quantity', 'To').pressSequentially(text);
    expect([await end(page, 'Quantity', 'To').inputValue(), await columnTexts(page, 1)]).toEqual([
      text,
      found,
    ]);
  });
});
