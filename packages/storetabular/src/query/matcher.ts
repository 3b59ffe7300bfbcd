import {
  scanBlock,
  TEXT_SEPARATOR,
  toTextBlock,
  type Probe,
  type Reader,
  type TextBlock,
  type Work,
} from '@rowpipe/common';
import { passes, type Filter, type RowTest } from '../plan/filter';
import { BLOCK_SIZE, VACANT, type Block } from '../rows/blocks';
import type { RowSet } from '../rows/row-set';
import { BlockMemory, type Remembered } from './block-memory';

/** Stands for the texts of a block of numbers, which are written only for a word that could be part of one. */
const NUMBERS = 'numbers';
const PART_OF_NUMBER = /^[-+.\de]+$/;

/** A block's folded texts, by the name of their field. */
type Texts = Map<string, TextBlock | typeof NUMBERS>;

/** How many columns of a block are searched between two pauses. */
const PROBES_PER_STEP = 8;

function hasOnlyNumbers(block: Block, read: Reader): boolean {
  for (const row of block) {
    const value = row === VACANT ? undefined : read(row);
    if (value != null && !Number.isFinite(value)) return false;
  }
  return true;
}

/** Marks the rows whose text holds a word. A column's texts are folded when it is first searched. */
function scanTexts(
  { block, data: texts }: Remembered<Texts>,
  { name, read }: Probe['field'],
  { needle, transform }: NonNullable<Probe['text']>,
  hits: Uint8Array,
): void {
  let text = texts.get(name);
  if (!text || (text === NUMBERS && PART_OF_NUMBER.test(needle))) {
    const isSkipped = !PART_OF_NUMBER.test(needle) && hasOnlyNumbers(block, read);
    const valueOf: Reader = (row) => (row === VACANT ? undefined : read(row));
    text = isSkipped ? NUMBERS : toTextBlock(block.map(valueOf), transform);
    texts.set(name, text);
  }
  if (text !== NUMBERS) scanBlock(text, needle, hits);
}

function markPassing(block: Block, test: RowTest): Uint8Array {
  const marks = new Uint8Array(BLOCK_SIZE);
  for (let offset = 0; offset < block.length; offset++) {
    const row = block[offset];
    if (row !== VACANT && test(row)) marks[offset] = 1;
  }
  return marks;
}

const markPresent = (rows: RowSet, block: Block): Uint8Array =>
  rows.data.vacant
    ? markPassing(block, () => true)
    : new Uint8Array(BLOCK_SIZE).fill(1, 0, block.length);

function testUnmarked(block: Block, probe: Probe, marks: Uint8Array, hits: Uint8Array): void {
  for (let offset = 0; offset < block.length; offset++)
    if (marks[offset] && !hits[offset] && passes(probe, block[offset])) hits[offset] = 1;
}

function intersect(marks: Uint8Array, hits: Uint8Array): void {
  for (let offset = 0; offset < BLOCK_SIZE; offset++) marks[offset]! &= hits[offset]!;
}

/** Finds the matching rows of one block at a time, and keeps what the next keystroke can use. */
export class Matcher {
  readonly #texts = new BlockMemory<Texts>();
  readonly #hits = new Uint8Array(BLOCK_SIZE);
  #conditions: { test: RowTest; marks: BlockMemory<Uint8Array> } | undefined;

  *matchBlock(rows: RowSet, index: number, { where, words }: Filter): Work<Uint8Array> {
    const block = rows.block(index);
    const marks = where ? this.#meetConditions(block, index, where) : markPresent(rows, block);
    if (words.length === 0 || !marks.includes(1)) return marks;

    const texts = this.#texts.get(index, block, () => new Map());
    const hits = this.#hits;
    for (const probes of words) {
      hits.fill(0);
      for (const [count, probe] of probes.entries()) {
        const { field, text } = probe;
        if (text && !text.needle.includes(TEXT_SEPARATOR)) scanTexts(texts, field, text, hits);
        else testUnmarked(block, probe, marks, hits);
        if ((count + 1) % PROBES_PER_STEP === 0) yield;
      }
      for (const offset of texts.stale) {
        const isHit = marks[offset] && probes.some((probe) => passes(probe, block[offset]));
        hits[offset] = Number(isHit);
      }
      intersect(marks, hits);
    }
    return marks;
  }

  #meetConditions(block: Block, index: number, test: RowTest): Uint8Array {
    if (this.#conditions?.test !== test) this.#conditions = { test, marks: new BlockMemory() };
    const { data, stale } = this.#conditions.marks.get(index, block, () =>
      markPassing(block, test),
    );
    const marks = data.slice();
    for (const offset of stale) {
      const row = offset < block.length ? block[offset] : VACANT;
      marks[offset] = Number(row !== VACANT && Boolean(test(row)));
    }
    return marks;
  }
}
