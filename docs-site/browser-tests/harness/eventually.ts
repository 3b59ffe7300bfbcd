/** How long a page may take to catch up, in milliseconds. Only a failing test waits this long. */
export const PATIENCE = Number(process.env.PATIENCE ?? 60_000);

/** Retries an assertion until the page has caught up. */
export async function eventually(assert) {
  const deadline = Date.now() + PATIENCE;
  for (;;) {
    try {
      return await assert();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }
}

/** Waits until `read` returns a value equal to `wanted`. */
export const expectSoon = (read, wanted) =>
  eventually(async () => expect(await read()).toEqual(wanted));
