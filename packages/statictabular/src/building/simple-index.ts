import { extentOf, isBlank, valueInterner } from '@rowpipe/common';
import { sorter, strategies } from 'sortabular/rows';
import type { ValueChunk, ValueRange } from '../format/files';
import { encodeRows } from '../format/row-numbers';
import { foldedKey } from '../text/terms';
import { KEY_WEIGHT, pack, type Draft } from './pack';

interface Entry {
  value: unknown;
  rows: number[];
}

/** The bounds of texts are cut to this length. */
const BOUND_LENGTH = 16;

/** The entries in order, in groups that sort alike. A stable sort leaves only such a pair as it is in both directions. */
function sortedGroups(entries: Entry[], locale: string): Entry[][] {
  const [rising, falling] = ['asc', 'desc'].map((direction) =>
    sorter<Entry>({
      columns: [{ property: 'value' }],
      sortingColumns: { value: { direction, position: 0 } },
      strategy: strategies.byProperty,
      locale,
    })(entries),
  ) as [Entry[], Entry[]];
  const places = new Map(falling.map((entry, place) => [entry, place]));
  const groups: Entry[][] = [];
  rising.forEach((entry, at) => {
    if (at > 0 && places.get(rising[at - 1]!)! < places.get(entry)!) groups.at(-1)!.push(entry);
    else groups.push([entry]);
  });
  return groups;
}

function textBounds(texts: string[]): [string, string] | undefined {
  const [min, max] = (extentOf(texts) ?? []) as string[];
  if (min === undefined || max === undefined) return undefined;
  const cut = max.slice(0, BOUND_LENGTH);
  return [min.slice(0, BOUND_LENGTH), cut === max ? max : `${cut}\uffff\uffff`];
}

function describe(groups: Entry[][], store: (chunk: unknown) => string): ValueRange {
  const entries = groups.flat();
  const values = entries.map(({ value }) => value);
  const texts = values.filter((value) => typeof value === 'string');
  const numbers = values.filter((value) => typeof value === 'number');
  const isTied = groups.flatMap((group) => group.map((_, at) => at > 0));
  const chunk: ValueChunk = {
    values,
    rows: entries.map(({ rows }) => encodeRows(rows)),
    tied: [...isTied.keys()].filter((at) => isTied[at]),
    ...(values.includes(undefined) && { missing: values.indexOf(undefined) }),
  };
  return {
    hash: store(chunk),
    rowCount: entries.reduce((count, { rows }) => count + rows.length, 0),
    numbers: extentOf(numbers) as ValueRange['numbers'],
    texts: textBounds(texts),
    folded: textBounds(texts.map(foldedKey)),
    others: texts.length + numbers.length < values.length || undefined,
  };
}

export function draftSimpleIndex(values: readonly unknown[], locale: string): Draft {
  const intern = valueInterner();
  const byValue = new Map<unknown, Entry>();
  values.forEach((given, row) => {
    const value = intern(given);
    const entry = byValue.get(value);
    if (entry) entry.rows.push(row);
    else byValue.set(value, { value, rows: [row] });
  });
  const entries = [...byValue.values()];
  // An empty list sorts as empty text does.
  const sortsAsBlank = ({ value }: Entry): boolean =>
    isBlank(Array.isArray(value) ? String(value) : value);
  const blanks = entries.filter(sortsAsBlank);
  const groups = sortedGroups(
    entries.filter((entry) => !sortsAsBlank(entry)),
    locale,
  );
  const weightOf = (group: Entry[]): number =>
    group.reduce((sum, { rows }) => sum + rows.length + KEY_WEIGHT, 0);

  return {
    weight: values.length + entries.length * KEY_WEIGHT,
    write: (chunkSize, store) => [
      ...pack(groups, weightOf, chunkSize).map((run) => describe(run, store)),
      ...(blanks.length > 0 ? [{ ...describe([blanks], store), blanks: true }] : []),
    ],
  };
}
