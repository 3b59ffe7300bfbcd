// A column's conditions are under its own key, and in any item of `$and` that names no other column.
import { isRecord, type Fields, type Where } from '@rowpipe/common';

/** The properties that a condition names, at any depth. */
export function propertiesOf(where: unknown): string[] {
  if (!isRecord(where)) return [];
  const named = Object.entries(where).flatMap(([key, condition]) =>
    key.startsWith('$') ? [condition].flat().flatMap(propertiesOf) : [key],
  );
  return [...new Set(named)];
}

function isOnlyOn(part: unknown, property: string): boolean {
  const named = propertiesOf(part);
  return named.length === 1 && named[0] === property;
}

/** Keeps some of the parts that all have to hold: the keys, and the items of `$and`. */
export function keepParts(where: object, isKept: (part: unknown) => boolean): Fields {
  const kept = Object.entries(where).flatMap(([key, condition]) => {
    if (key !== '$and' || !Array.isArray(condition))
      return isKept({ [key]: condition }) ? [[key, condition]] : [];
    const items = condition.filter(isKept);
    return items.length > 0 ? [[key, items]] : [];
  });
  return Object.fromEntries(kept);
}

/**
 * The conditions that are on one property and no other.
 *
 * @example pickWhere({ size: { $gt: 5 }, kind: 'oak' }, 'size') // { size: { $gt: 5 } }
 */
export function pickWhere<Row>(where: Where<Row>, property: string): Where<Row> {
  return keepParts(where, (part) => isOnlyOn(part, property)) as Where<Row>;
}

/**
 * Replaces the conditions that `pickWhere` finds. With no new ones, it removes them.
 *
 * @example replaceWhere({ size: 1, kind: 'oak' }, 'size', { size: 2 }) // { kind: 'oak', size: 2 }
 */
export function replaceWhere<Row>(
  where: Where<Row>,
  property: string,
  conditions?: NoInfer<Where<Row>>,
): Where<Row> {
  const others = keepParts(where, (part) => !isOnlyOn(part, property)) as Where<Row>;
  const $and = [...(others.$and ?? []), ...(conditions?.$and ?? [])];
  return { ...others, ...conditions, ...($and.length > 0 && { $and }) };
}
