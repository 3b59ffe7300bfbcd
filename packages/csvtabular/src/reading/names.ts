import { unguard } from '../formula-guard';

export interface Name {
  label: string;
  property: string;
}

/**
 * A label and a property for each column. A property has no dots or brackets, which would make it a
 * path, and no `_` or `$` in front, which mark resolved values and operators.
 */
export function nameColumns(
  header: readonly string[],
  width: number,
  reserved: string | undefined,
): Name[] {
  const labels = Array.from({ length: width }, (_, place) => unguard(header[place] ?? '').trim());
  const wanted = labels.map(
    (label, place) =>
      label
        .replace(/[.[\]]/g, '_')
        .replace(/^[_$]+/, '')
        .replace(/\s+/g, ' ') || `Column ${place + 1}`,
  );
  // A header that is a usable property keeps it, whatever comes before it.
  const own = new Set(labels.filter((label, place) => label === wanted[place]));
  const taken = new Set([reserved, 'all']);
  const counts = new Map<string, number>();

  return labels.map((label, place) => {
    const base = wanted[place]!;
    let property = base;
    while (taken.has(property) || (property !== label && own.has(property))) {
      counts.set(base, (counts.get(base) ?? 1) + 1);
      property = `${base} ${counts.get(base)}`;
    }
    taken.add(property);
    return { label: label || property, property };
  });
}
