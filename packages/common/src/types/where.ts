import type { PropertyOf } from './rows';

type Comparable = string | number | bigint | boolean | Date | null;

/** The conditions on one field. All of them have to hold. */
export interface Operators {
  $eq?: unknown;
  $ne?: unknown;
  $gt?: Comparable;
  $gte?: Comparable;
  $lt?: Comparable;
  $lte?: Comparable;
  $in?: readonly unknown[];
  $nin?: readonly unknown[];
  $exists?: boolean;
  $regex?: string | RegExp;
  /** Flags for `$regex`: any of `i`, `m`, `s` and `u`. */
  $options?: string;
  $not?: Operators | RegExp;
  $all?: readonly unknown[];
  $size?: number;
  $elemMatch?: Operators | Where;
}

/** An object to compare with. Its keys are not operators. */
interface Document {
  readonly [key: string]: unknown;
  readonly [operator: `$${string}`]: never;
}

/** Operators, or a value that the field has to equal. */
export type Condition = Operators | Comparable | RegExp | readonly unknown[] | Document;

type Logic<Row> = {
  $and?: readonly Where<Row>[];
  $or?: readonly Where<Row>[];
  $nor?: readonly Where<Row>[];
};

/** A condition on rows, in MongoDB's query language. */
export type Where<Row = unknown> = Logic<Row> &
  (unknown extends Row
    ? { readonly [path: string]: Condition | undefined }
    : { readonly [Path in PropertyOf<Row>]?: Condition });
