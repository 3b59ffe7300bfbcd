import fc from 'fast-check';

/** `tree('a+ b<a')` is an open row `a`, and its child `b`. */
export const tree = (text: string) =>
  text.split(' ').map((word) => {
    const [id, parent] = word.replace('+', '').split('<');
    return { id, ...(parent && { parent }), ...(word.includes('+') && { open: true }) };
  });

export const ids = (rows) => rows.map((row) => row.id).join(' ');

/** One row under the other, `length` deep. */
export const chain = (length: number) =>
  Array.from({ length }, (_, id) => ({ id, open: true, ...(id > 0 && { parent: id - 1 }) }));

/** A well-formed forest in tree order, with ids from 1. */
export const forests = fc
  .array(fc.record({ rise: fc.nat(3), open: fc.boolean(), size: fc.nat(5) }), {
    maxLength: 25,
    size: 'max',
  })
  .map((steps) => {
    const path: number[] = [];
    return steps.map(({ rise, ...data }, index) => {
      path.length = Math.max(0, path.length - rise);
      const row = { id: index + 1, ...(path.length > 0 && { parent: path.at(-1) }), ...data };
      path.push(row.id);
      return row;
    });
  });

/** Rows with unique ids and any parents at all: missing ones, themselves, cycles. */
export const tangles = fc
  .array(fc.record({ parent: fc.option(fc.nat(14)), open: fc.boolean() }), { maxLength: 12 })
  .map((rows) => rows.map((row, id) => ({ id, ...row })));
