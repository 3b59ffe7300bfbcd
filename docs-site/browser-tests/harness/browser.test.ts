import { errors } from 'playwright-core';
import { describeInBrowser, screenshot } from './browser';

const TABLE = 'data:text/html,<table><tr><td>a';

describeInBrowser('a picture', (open) => {
  test('that Chromium never gives is a warning, but any other failure fails the test', async () => {
    const page = await open(TABLE);
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    jest
      .spyOn(page, 'screenshot')
      .mockRejectedValueOnce(new errors.TimeoutError('Timeout'))
      .mockRejectedValueOnce(new Error('Target crashed'));
    await screenshot(page, 'lost');
    expect(warn.mock.calls).toEqual([[expect.stringContaining('no picture of lost')]]);
    await expect(screenshot(page, 'lost')).rejects.toThrow('Target crashed');
  });

  test('of a page that hangs fails the test', async () => {
    const page = await open(TABLE);
    const hasStarted = page.waitForEvent('console');
    page.evaluate('console.log("looping"); for (;;);').catch(() => {});
    await hasStarted;
    await expect(screenshot(page, 'hung', true, 1000)).rejects.toThrow('locator.waitFor: Timeout');
  });
});
