import { narrows } from './narrows';
import type { Pool, Projection } from './pool';
import { TEXT_SEPARATOR } from './text-block';
import { TextIndex } from './text-index';
import type { Probe } from './types';

/** What was asked of some rows, and the positions of those that passed. */
export interface Search {
  probes: Pick<Probe, 'field' | 'text'>[];
  positions: Uint32Array;
}

/** Flags each value whose text holds the needle. Gives nothing if none does. */
function flagByText(
  { values, texts }: Projection,
  { needle, transform }: NonNullable<Probe['text']>,
): Uint8Array | undefined {
  const { flags, count } = texts
    .use(transform, (index) => index ?? new TextIndex(transform))
    .find(values, needle);
  return count > 0 ? flags : undefined;
}

/** Flags each value that passes, testing only those that the rows have, and each once. */
function flagByTest(
  { values, codes }: Projection,
  probe: Probe,
  positions: Uint32Array,
): Uint8Array {
  const flags = new Uint8Array(values.length);
  const isTested = new Uint8Array(values.length);
  for (let index = 0; index < positions.length; index++) {
    const code = codes[positions[index]!]!;
    if (isTested[code]) continue;
    isTested[code] = 1;
    if (probe.test(values[code])) flags[code] = 1;
  }
  return flags;
}

function markRows(
  marks: Uint8Array,
  flags: Uint8Array,
  codes: Uint32Array,
  positions: Uint32Array,
): void {
  for (let index = 0; index < positions.length; index++)
    marks[index]! |= flags[codes[positions[index]!]!]!;
}

function keepMarked(positions: Uint32Array, marks: Uint8Array): Uint32Array {
  let count = 0;
  for (let index = 0; index < marks.length; index++) count += marks[index]!;
  const kept = new Uint32Array(count);
  // No branch on the mark: whether a row matches is too random for the processor to guess.
  for (let index = 0, next = 0; next < count; index++) {
    kept[next] = positions[index]!;
    next += marks[index]!;
  }
  return kept;
}

/** Keeps the rows at `all` that pass one of the probes. `last` is an earlier search of the same rows. */
export function searchPool(
  pool: Pool,
  all: Uint32Array,
  probes: readonly Probe[],
  last: Search | undefined,
): Search {
  const positions = last && narrows(probes, last.probes) ? last.positions : all;
  const marks = new Uint8Array(positions.length);
  for (const probe of probes) {
    const projection = pool.project(probe.field);
    const flags =
      probe.text?.needle && !probe.text.needle.includes(TEXT_SEPARATOR)
        ? flagByText(projection, probe.text)
        : flagByTest(projection, probe, positions);
    if (flags) markRows(marks, flags, projection.codes, positions);
  }
  return {
    probes: probes.map(({ field, text }) => ({ field, text })),
    positions: keepMarked(positions, marks),
  };
}
