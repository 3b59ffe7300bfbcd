/** A point of an element on the screen, by shares of its width and height. */
export async function pointOf(locator, across = 0.5, down = 0.5) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width * across, y: y + height * down };
}

/** Presses the mouse at one point and moves it to another. The caller releases it. */
export async function dragMouse(page, from, to) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 4 });
}

/** A whole drag by a finger. The page needs `hasTouch`. */
export async function dragFinger(page, from, to) {
  const device = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) =>
    device.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', from);
  for (const share of [0.25, 0.5, 0.75, 1])
    await touch('touchMove', {
      x: from.x + (to.x - from.x) * share,
      y: from.y + (to.y - from.y) * share,
    });
  await touch('touchEnd');
}

export async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

export const focusedName = (page) =>
  page.evaluate(() => document.activeElement.getAttribute('aria-label'));

export const announced = (page) => page.locator('[aria-live=assertive]').last().textContent();
