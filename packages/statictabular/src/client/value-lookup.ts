import { isRegExp, literalOf, operatorsOf, variantsOf, type Fields } from '@rowpipe/common';
import { filter } from 'filtertabular/rows';
import type { SimpleEntry, ValueChunk, ValueRange } from '../format/files';
import { decodeRows } from '../format/row-numbers';
import { foldedKey } from '../text/terms';
import { not, type Matches } from './matches';
import type { Reader } from './reader';

type Bounds = readonly [unknown, unknown] | undefined;

const NEGATIONS: Readonly<Record<string, string>> = { $ne: '$eq', $nin: '$in' };

const overlaps = (bounds: Bounds, low: unknown, high: unknown): boolean =>
  bounds !== undefined && !(bounds[1]! < low!) && !(bounds[0]! > high!);

/** `false` only if no value in the range can pass. The values that are read get the real test. */
function mayPass(range: ValueRange, operator: string, operand: unknown, all: Fields): boolean {
  if (operator === '$in')
    return (operand as unknown[]).some((one) =>
      mayPass(range, isRegExp(one) ? '$regex' : '$eq', one, {}),
    );
  if (range.others) return true;
  const bounds =
    typeof operand === 'string'
      ? range.texts
      : /^(number|bigint)$/.test(typeof operand)
        ? range.numbers
        : undefined;

  switch (operator) {
    case '$eq':
      if (typeof operand !== 'string') return overlaps(bounds, operand, operand);
      return (
        overlaps(bounds, operand, operand) &&
        overlaps(range.folded, foldedKey(operand), foldedKey(operand))
      );
    case '$gt':
    case '$gte':
      return overlaps(bounds, operand, undefined);
    case '$lt':
    case '$lte':
      return overlaps(bounds, undefined, operand);
    case '$regex': {
      const literal = literalOf(operand, all.$options);
      const text = literal?.atStart ? foldedKey(literal.text) : '';
      // The ranges tell the forms of a character apart, and a pattern that ignores case does not.
      const loose = [...text].find(
        (character) => new Set([...variantsOf(character)].map(foldedKey)).size > 1,
      );
      const prefix = loose ? text.slice(0, text.indexOf(loose)) : text;
      return overlaps(range.folded, prefix, `${prefix}\uffff`);
    }
    default:
      return true;
  }
}

/** The rows whose value in a simple index meets a condition. */
export async function lookUpValues(
  reader: Reader,
  index: SimpleEntry,
  condition: unknown,
): Promise<Matches> {
  const size = reader.manifest.rowCount;
  const operators = operatorsOf(condition);
  const entries = Object.entries(operators);
  // What a condition leaves out is in fewer chunks than what it keeps.
  const [name = '', operand] = entries.length === 1 ? entries[0]! : [];
  if (name === '$not' || name in NEGATIONS) {
    const opposite = name === '$not' ? operand : { [NEGATIONS[name]!]: operand };
    return not(await lookUpValues(reader, index, opposite), size);
  }

  const ranges = (await reader.load<ValueRange[]>(index.contents)).filter((range) =>
    entries.every(([operator, value]) => mayPass(range, operator, value, operators)),
  );
  reader.spend(ranges.length, `Narrow the condition on ${JSON.stringify(index.column)}`);
  const keep = filter<{ value: unknown; at: number }>({ where: { value: operators } });
  const mask = new Uint8Array(size);
  await Promise.all(
    ranges.map(async ({ hash }) => {
      const { values, rows, missing } = await reader.load<ValueChunk>(hash);
      const kept = keep(
        values.map((value, at) => ({ value: at === missing ? undefined : value, at })),
      );
      for (const { at } of kept) for (const row of decodeRows(rows[at]!)) mask[row] = 1;
    }),
  );
  return { mask };
}
