const COLUMNS =
  'title country city day price tags start length color isPublic phone doorsOpen notes'.split(' ');

/** A cell of the site's editing example. */
export const cell = (page, row, name) =>
  page.locator(`tbody tr[data-virtual-index="${row}"] > td`).nth(COLUMNS.indexOf(name));
