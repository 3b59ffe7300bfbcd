/** The rows that can be seen below the header, and any height that no row covers. */
export const look = (page) =>
  page.evaluate(async () => {
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    const box = document.getElementById('box').getBoundingClientRect();
    const top = Math.max(0, document.querySelector('thead').getBoundingClientRect().bottom);
    const bottom = Math.min(box.bottom, innerHeight);
    const seen = [...document.querySelectorAll('tbody tr')]
      .map((row) => ({
        id: row.textContent ? Number(row.textContent) : null,
        ...row.getBoundingClientRect().toJSON(),
      }))
      .filter((row) => row.bottom > top + 2 && row.top < bottom - 2);
    return {
      first: seen[0].id,
      last: seen.at(-1).id,
      hasGap: seen.some(({ id }) => id === null),
      tops: Object.fromEntries(seen.map((row) => [row.id, Math.round(row.top - top)])),
      overhang: Math.round(seen.at(-1).bottom - bottom),
      drawn: document.querySelectorAll('tbody tr').length,
    };
  });

export const scrollTo = (page, top) =>
  page.locator('#box').evaluate((box, to) => box.scrollTo(0, to), top);
export const scrollBy = (page, by) =>
  page.locator('#box').evaluate((box, dy) => box.scrollBy(0, dy), by);
export const scrollToRow = (page, index, align?) =>
  page.evaluate(([at, how]) => window.body.scrollToRow(at, { align: how }), [index, align]);
