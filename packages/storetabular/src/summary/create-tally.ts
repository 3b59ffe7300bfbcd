import type { ColumnValues } from '@rowpipe/common';
import type { Aggregate } from '../plan/summaries';
import { extremeTally } from './extreme-tally';
import { numberTally } from './number-tallies';
import { ready, valuesAt, type Tally } from './tally';

const ignore = (): void => {};

function countTally(): Tally {
  let count = 0;
  return {
    add: () => void count++,
    remove: () => void count--,
    outcome: () => ready({ result: count }),
  };
}

function uniqueCountTally(column: ColumnValues): Tally {
  const keyOf = column.createKeys();
  const counts = new Map<unknown, number>();
  function count(value: unknown, sign: 1 | -1): void {
    const key = keyOf(value);
    const next = (counts.get(key) ?? 0) + sign;
    if (next > 0) counts.set(key, next);
    else counts.delete(key);
  }
  return {
    add: (value) => count(value, 1),
    remove: (value) => count(value, -1),
    outcome: () => ready({ result: counts.size }),
  };
}

function extentTally(column: ColumnValues): Tally {
  const min = extremeTally(column, 0);
  const max = extremeTally(column, 1);
  return {
    add: (value) => [min, max].forEach((end) => end.add(value)),
    remove: (value) => [min, max].forEach((end) => end.remove(value)),
    *outcome(members) {
      const ends = [(yield* min.outcome(members)).result, (yield* max.outcome(members)).result];
      return { result: ends[0] === null ? null : ends };
    },
  };
}

/** The first or the last value, found from that end of the rows. */
function endTally(name: 'first' | 'last'): Tally {
  return {
    add: ignore,
    remove: ignore,
    *outcome({ list, values }) {
      for (const chunk of name === 'first' ? list.chunks : [...list.chunks].reverse()) {
        const own = valuesAt(chunk, values);
        if (own.length > 0) return { result: name === 'first' ? own[0] : own.at(-1) };
        yield;
      }
      return { result: null };
    },
  };
}

/** For an aggregate that needs all its values each time, as the user's function does. */
function wholeTally({ reduce }: Aggregate): Tally {
  return {
    add: ignore,
    remove: ignore,
    *outcome({ list, rows, values }) {
      const all: unknown[] = [];
      for (const chunk of list.chunks) {
        all.push(...valuesAt(chunk, values));
        yield;
      }
      return reduce(all, () => rows.rowsAt(list.slice()));
    },
  };
}

export function createTally(aggregate: Aggregate): Tally {
  const { kind, column } = aggregate;
  switch (kind) {
    case 'sum':
    case 'mean':
    case 'median':
      return numberTally(kind, column.model!);
    case 'min':
      return extremeTally(column, 0);
    case 'max':
      return extremeTally(column, 1);
    case 'extent':
      return extentTally(column);
    case 'count':
      return countTally();
    case 'uniqueCount':
      return uniqueCountTally(column);
    case 'first':
    case 'last':
      return endTally(kind);
    default:
      return wholeTally(aggregate);
  }
}

/** Whether a tally stays right when its rows are sorted another way. */
export const ignoresOrder = ({ kind }: Aggregate): boolean =>
  kind !== 'min' && kind !== 'max' && kind !== 'extent';
