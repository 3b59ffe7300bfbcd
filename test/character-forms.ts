/** Rows whose texts differ only in the form of a character, and what a user might type for each pair. */
export const FORM_ROWS = [
  '1990–91',
  '1990-91',
  'کتاب فارسی',
  'كتاب فارسي',
  '“a”',
  '"a"',
  'İzmir',
  'izmir',
].map((name, id) => ({ id, name }));

/** Each text finds its own row and its twin, in a search and in a pattern that ignores case. */
export async function expectFormsToMatch(source) {
  for (const { id, name } of FORM_ROWS) {
    const pair = [id - (id % 2), id - (id % 2) + 1];
    const queries = [
      { search: { name } },
      { where: { name: { $regex: `^${name}$`, $options: 'i' } } },
    ];
    for (const query of queries) {
      const { rows } = await source(query);
      expect([query, rows.map((row) => row.id)]).toEqual([query, pair]);
    }
  }
}
