import { toText } from '@rowpipe/common';
import type { TermChunk, TermContents, TextRules } from '../format/files';
import { encodeRows } from '../format/row-numbers';
import { termReader } from '../text/terms';
import { KEY_WEIGHT, pack, type Draft } from './pack';

/** Exact for short texts, where it decides the rank most, and coarse for long ones. */
const roundLength = (length: number): number =>
  length <= 16 ? length : Math.round(2 ** (Math.ceil(Math.log2(length) * 2) / 2));

export async function draftTextIndex(
  columns: readonly (readonly unknown[])[],
  rules: TextRules,
  onRow: (row: number) => void,
): Promise<Draft> {
  const readTerms = await termReader(rules);
  const lists = new Map<string, { count: number; byLength: number[][] }>();
  let weight = 0;

  for (let row = 0; row < columns[0]!.length; row++) {
    const lengths = new Map<string, number>();
    for (const text of columns.flatMap((values) => [values[row]].flat(Infinity)).map(toText)) {
      for (const { forms, startsWord, tails = [] } of readTerms(text)) {
        for (const tail of tails) if (!lengths.has(tail)) lengths.set(tail, Infinity);
        const length = startsWord ? roundLength(text.length) : Infinity;
        for (const form of forms) lengths.set(form, Math.min(length, lengths.get(form) ?? length));
      }
    }
    for (const [term, length] of lengths) {
      let list = lists.get(term);
      if (!list) {
        list = { count: 0, byLength: [] };
        lists.set(term, list);
      }
      (list.byLength[length === Infinity ? 0 : length] ??= []).push(row);
      list.count++;
    }
    weight += lengths.size;
    onRow(row);
  }

  const entryOf = (term: string): TermChunk[number] => [
    term,
    Object.fromEntries(
      Object.entries(lists.get(term)!.byLength).map(([length, rows]) => [length, encodeRows(rows)]),
    ),
  ];
  return {
    weight: weight + lists.size * KEY_WEIGHT,
    write(chunkSize, store): TermContents {
      const runs = pack(
        [...lists.keys()].sort(),
        (term) => lists.get(term)!.count + KEY_WEIGHT,
        chunkSize,
      );
      return {
        terms: runs.map(([first]) => first!),
        hashes: runs.map((run) => store(run.map(entryOf))),
      };
    },
  };
}
