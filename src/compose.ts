import { compose as reduxCompose } from 'redux';

// `CallableFunction` takes no function in a project without `strictBindCallApply`.
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type
type AnyFunction = Function;

type InputOf<Step> = Step extends (rows: readonly (infer Row)[]) => unknown
  ? Row
  : Step extends (rows: (infer Row)[]) => unknown
    ? Row
    : never;

type OutputOf<Step> = Step extends (rows: never) => readonly (infer Row)[] ? Row : never;

declare const marker: unique symbol;
type Marked = { [marker]: true };

/** The row after one step. A generic step keeps all that was known of the row, and may add to it. */
type After<Step, Row> = Step extends (rows: (InputOf<Step> & Marked)[]) => readonly Marked[]
  ? Row & OutputOf<Step>
  : OutputOf<Step>;

/** The row after all steps, which run from right to left. */
type Result<Steps, Row> = Steps extends [...infer Later, infer First]
  ? Result<Later, After<First, Row>>
  : Row;

/** `Row` if each step takes what the step before it gives, or else what the failing step needs. */
type Accepted<Steps, Row, Current = Row> = Steps extends [...infer Later, infer First]
  ? [Current] extends [InputOf<First>]
    ? Accepted<Later, Row, After<First, Current>>
    : unknown extends Row
      ? InputOf<First>
      : InputOf<First> & { 'a step of the pipeline takes rows of another type': never }
  : unknown;

/** Passes while `Steps` is still its constraint, as it is on the compiler's first look at a call. */
type AreRowSteps<Steps extends unknown[]> = AnyFunction extends Steps[number]
  ? unknown
  : Steps[number] extends (rows: never[]) => readonly unknown[]
    ? unknown
    : never;

interface ComposeRows {
  <Steps extends [AnyFunction, ...AnyFunction[]]>(
    // Sends other functions on to redux's signatures. On `steps`, the test would spoil inference.
    this: AreRowSteps<Steps>,
    ...steps: Steps
  ): <Row>(rows: readonly Row[] & readonly Accepted<Steps, Row>[]) => Result<Steps, Row>[];
}

/**
 * Chains functions from right to left. It is redux's `compose`, typed so that the row type comes
 * out of a pipeline of any length.
 *
 * @example compose(sorter({ columns, sortingColumns }), multipleColumns({ columns, query }))(rows)
 */
export const compose = reduxCompose as ComposeRows & typeof reduxCompose;
