import { inSteps, isNumeric, sortInSteps, type CellModel, type Work } from '@rowpipe/common';
import { amountsOf, ExactSum, middleOf } from 'grouptabular/internal';
import { ChunkedList } from '../rows/chunked-list';
import { ready, type Outcome, type Tally } from './tally';

type Numeric = number | bigint;

/** A sum, a mean or a median of numbers. */
interface Arithmetic {
  add(amount: Numeric, sign: 1 | -1): void;
  outcome(): Work<Outcome>;
}

function summing(name: 'sum' | 'mean'): Arithmetic {
  const total = new ExactSum();
  return {
    add: (amount, sign) => total.add(amount, sign),
    outcome: () => ready({ result: total[name] }),
  };
}

function median(): Arithmetic {
  let sorted: ChunkedList | undefined;
  let edits: [amount: number, sign: 1 | -1][] = [];
  let first: number[] = [];
  const order = (a: number, b: number): number => (a < b ? -1 : Number(a > b));

  return {
    add(amount, sign) {
      if (sorted) edits.push([Number(amount), sign]);
      else if (sign > 0) first.push(Number(amount));
      else first.splice(first.indexOf(Number(amount)), 1);
    },
    *outcome() {
      sorted ??= ChunkedList.from(new Float64Array(yield* sortInSteps(first, order)));
      const draft = sorted.edit();
      yield* inSteps(edits.length, (from, to) => {
        for (const [amount, sign] of edits.slice(from, to))
          draft[sign > 0 ? 'insert' : 'remove'](amount, (other) => order(other, amount));
      });
      const list = draft.toList();
      sorted = list;
      edits = [];
      first = [];
      return { result: middleOf(list.length, (index) => list.at(index)) };
    },
  };
}

/** Plain numbers count as they are while a column holds nothing else. After that, its type says what counts. */
export function numberTally(name: 'sum' | 'mean' | 'median', model: CellModel): Tally {
  const { read, toCell } = amountsOf(model);
  const create = (): Arithmetic => (name === 'median' ? median() : summing(name));
  const amounts = create();
  // A type such as a duration takes no plain number, so those are added up apart.
  const plain = isNumeric(read(1)) ? amounts : create();
  let numbers = 0;
  let others = 0;
  let unread = 0;

  function count(value: unknown, sign: 1 | -1): void {
    if (isNumeric(value)) {
      numbers += sign;
      return plain.add(value, sign);
    }
    others += sign;
    const amount = read(value);
    if (isNumeric(amount)) amounts.add(amount, sign);
    else unread += sign;
  }

  return {
    add: (value) => count(value, 1),
    remove: (value) => count(value, -1),
    *outcome() {
      if (numbers > 0 && others === 0) return yield* plain.outcome();
      const { result } = yield* amounts.outcome();
      const skipped = unread + (plain === amounts ? 0 : numbers);
      return { result: toCell(result as Numeric | null), skipped };
    },
  };
}
