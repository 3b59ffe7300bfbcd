import { join } from 'node:path';

export const SCREENSHOT_FOLDER = join(__dirname, '..', '..', 'screenshots');

/** With `SCREENSHOTS=1`, saves a picture of a page to look at. No test reads the pictures. */
export async function screenshot(page, name, fullPage = true) {
  if (!process.env.SCREENSHOTS) return;
  await page.screenshot({ path: join(SCREENSHOT_FOLDER, `${name}.png`), fullPage });
}
