import {
  assertArray,
  blameQuery,
  isDate,
  isRecord,
  queryError,
  quote,
  unknownColumn,
  type Fields,
  type Where,
} from '@rowpipe/common';
import { filter } from 'filtertabular/rows';
import { allOf, anyOf, not, type Matches } from './matches';
import { addSimple, type Reader } from './reader';
import { lookUpText } from './text-lookup';
import { lookUpValues } from './value-lookup';

const MAX_DEPTH = 32;

/** A copy of a condition, with its dates as the ISO text that is stored. */
export function withoutDates(value: unknown): unknown {
  if (isDate(value)) return value.toJSON();
  if (Array.isArray(value)) return value.map(withoutDates);
  if (!isRecord(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withoutDates(item)]));
}

function planField(reader: Reader, field: string, given: unknown): Matches | Promise<Matches> {
  blameQuery(() => filter({ where: { [field]: given } as Where }));
  const condition = withoutDates(given);
  const index = reader.simpleIndex(field);
  if (index) return lookUpValues(reader, index, condition);
  const keep = filter({ where: { [field]: condition } as Where });
  return {
    test: (row: Fields) => keep([row]).length > 0,
    lack: { what: `the condition on ${quote(field)}`, remedy: addSimple(field) },
  };
}

/** Looks up each part of a condition that has an index, all at once. */
export async function planWhere(
  reader: Reader,
  where: unknown,
  isKnown: (field: string) => boolean,
  depth = 0,
): Promise<Matches> {
  if (!isRecord(where)) throw queryError('where takes an object of conditions.');
  if (depth > MAX_DEPTH) throw queryError(`where is nested more than ${MAX_DEPTH} levels deep.`);
  const { indices, rowCount } = reader.manifest;

  async function planClause([key, condition]: [string, unknown]): Promise<Matches> {
    if (key === '$and' || key === '$or' || key === '$nor') {
      blameQuery(() => assertArray('filter', key, condition));
      const parts = await Promise.all(
        (condition as unknown[]).map((part) => planWhere(reader, part, isKnown, depth + 1)),
      );
      if (key === '$and') return allOf(parts, rowCount);
      return key === '$or' ? anyOf(parts, rowCount) : not(anyOf(parts, rowCount), rowCount);
    }
    const index = indices.find(({ id }) => key === `$${id}`);
    if (index && index.type !== 'simple') return lookUpText(reader, index, condition);
    if (!index && key.startsWith('$'))
      throw queryError(
        `No index has the id of ${quote(key)}. Add one, or use ${indices.map(({ id }) => `$${id}`).join(', ')}, $and, $or or $nor.`,
      );
    const field = index?.column ?? key;
    if (!isKnown(field)) throw unknownColumn('where', field);
    return planField(reader, field, condition);
  }
  return allOf(await Promise.all(Object.entries(where).map(planClause)), rowCount);
}
