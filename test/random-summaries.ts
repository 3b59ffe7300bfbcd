import { randomRows } from './random-queries';

const NUMERIC = ['sum', 'mean', 'median'];
const GENERAL = ['min', 'max', 'extent', 'count', 'unique', 'uniqueCount', 'first', 'last'];
const PROPERTIES = ['name', 'note', 'size', 'open', 'due'];

/** Seeded summaries of `randomRows`. */
function randomSummaries(count) {
  let seed = 7;
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  const pick = (items) => items[below(items.length)];
  const some = (items, most) => [
    ...new Set(Array.from({ length: below(most + 1) }, () => pick(items))),
  ];

  return Array.from({ length: count }, () => {
    const by = some(PROPERTIES, 2);
    const aggregates = Object.fromEntries(
      some([...PROPERTIES, 'size'], 3).map((property) => [
        property,
        pick(property === 'size' ? [...NUMERIC, ...NUMERIC, ...GENERAL] : GENERAL),
      ]),
    );
    const sortable = Object.keys(aggregates).filter(
      (key) => !/^(unique|extent)$/.test(aggregates[key]),
    );
    return {
      by,
      aggregates,
      where: pick([{}, {}, { open: true }, { size: { $gt: pick(randomRows).size ?? 0 } }]),
      sort: some([...by, ...sortable, '$count'], 2).map((property) => ({
        property,
        direction: pick(['asc', 'desc']),
      })),
      ...pick([{}, { limit: 5 }, { offset: 2, limit: 4 }]),
    };
  });
}

export async function expectSameSummaries(source, reference, count) {
  for (const query of randomSummaries(count))
    expect({ query, ...(await source.summarize(query)) }).toEqual({
      query,
      ...(await reference.summarize(query)),
    });
}
