import type { Fields } from '@rowpipe/common';
import type { Language } from '../text/stemmers';

/** A change to anything in this folder, or to how terms are made, needs a new version and a reader for the old. */
export const FORMAT_VERSION = 1;
export const FORMAT = 'statictabular';

export const MANIFEST = 'statictabular.json';
export const CHUNK_FOLDER = 'chunks';

/** A chunk is named by the hash of its text. */
export const chunkPath = (hash: string): string => `${CHUNK_FOLDER}/${hash}.json`;

export interface SimpleEntry {
  type: 'simple';
  id: string;
  column: string;
  /** The hash of its `ValueRange[]`. */
  contents: string;
}

export interface TextRules {
  /** With none, the terms are whole words. */
  gramLen?: number;
  language?: Language;
  stopWords: string[];
}

export interface TextEntry extends TextRules {
  type: 'text-lex' | 'n-gram';
  id: string;
  columns: string[];
  /** How many terms have to match. With none, half of them. */
  actuationLimit?: number;
  /** The hash of its `TermContents`. */
  contents: string;
}

export interface Manifest {
  format: typeof FORMAT;
  version: number;
  rowCount: number;
  fields: string[];
  locale: string;
  dataChunkSize: number;
  /** The hash of the list of the data chunks' hashes. */
  data: string;
  indices: (SimpleEntry | TextEntry)[];
}

/** Rows with the same fields are stored by column, which compresses better. */
export type DataChunk = { fields: string[]; columns: unknown[][] } | { rows: Fields[] };

/** What a chunk of a simple index holds. The chunks are in sorted order, and blanks have the last. */
export interface ValueRange {
  hash: string;
  rowCount: number;
  numbers?: [min: number, max: number];
  texts?: [min: string, max: string];
  folded?: [min: string, max: string];
  /** It has values that are neither numbers nor text. */
  others?: true;
  blanks?: true;
}

/** Different values in sorted order, each with its rows. */
export interface ValueChunk {
  values: unknown[];
  rows: string[];
  /** The places of the values that sort as the one before does. */
  tied: number[];
  /** The place of the value that stands for a missing field. */
  missing?: number;
}

/** The first term and the hash of each chunk of a text index. */
export interface TermContents {
  terms: string[];
  hashes: string[];
}

/**
 * Terms in the order of `<`. Each has its rows by the length of the cell in which a word starts
 * with it, and under 0 those in which none does.
 */
export type TermChunk = [term: string, rowsByLength: Record<number, string>][];
