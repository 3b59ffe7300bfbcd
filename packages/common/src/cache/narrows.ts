import type { Field, Probe } from './types';

type Asked = Pick<Probe, 'field' | 'text'>;

export const isSameField = (a: Field, b: Field): boolean =>
  a.name === b.name && (a.inputs ?? []).every((input, index) => input === b.inputs?.[index]);

/** Whether a row can pass `probes` only if it passed `earlier`: they ask for longer texts in the same fields. */
export function narrows(probes: readonly Asked[], earlier: readonly Asked[]): boolean {
  const byName = new Map(earlier.map((probe) => [probe.field.name, probe]));
  return probes.every(({ field, text }) => {
    const other = byName.get(field.name);
    if (!text || !other?.text || !isSameField(other.field, field)) return false;
    return other.text.transform === text.transform && text.needle.includes(other.text.needle);
  });
}
