/** A row, as the code that reads fields by name sees it. */
export type Fields = Record<PropertyKey, unknown>;

/** A top-level field of `Row`, or any name while `Row` is not known. */
export type FieldOf<Row> = (keyof Row & (string | number)) | (unknown extends Row ? string : never);

type Leaf = Date | RegExp | CallableFunction | string | number | bigint | boolean | symbol;

// Distributed over `Key`, not mapped: only then can the compiler match one package's copy of this
// type against another's while `Row` is still generic.
type Path<Value, Depth extends unknown[], Key = keyof Value> = Value extends Leaf
  ? never
  : Value extends readonly unknown[]
    ? string
    : Key extends keyof Value & (string | number)
      ? | `${Key}`
        | (Depth['length'] extends 3
            ? `${Key}.${string}`
            : unknown extends Value[Key]
              ? `${Key}.${string}`
              : `${Key}.${Path<NonNullable<Value[Key]>, [...Depth, unknown]>}`)
      : never;

/** A field of `Row` or a dotted path into it, checked four levels deep; an index for array rows. */
export type PropertyOf<Row> =
  | (keyof Row & (string | number))
  | (unknown extends Row
      ? string | number
      : Row extends readonly unknown[]
        ? never
        : Path<Row, []>);

/**
 * Rows in, rows out, for a transform whose options say what `Row` is. It takes any subtype of
 * `Row` and gives that subtype back, with the fields in `Added`.
 *
 * TypeScript infers a `compose()` from left to right, against the flow of the rows, but it looks
 * at intersections first. That carries `Row` through redux's own typings.
 */
export type RowTransform<Row = unknown, Added = unknown> = (<Input extends Row>(
  rows: readonly Input[],
) => (Input & Added)[]) &
  ((rows: readonly Row[]) => (Row & Added)[]);

/** As `RowTransform`, for a transform that learns `Row` from its neighbours in a pipeline. */
export interface AnyRowTransform<Row = unknown, Added = unknown> {
  <Input extends Row>(rows: readonly Input[]): (Input & Added)[];
  (rows: readonly Row[]): (Row & Added)[];
}

/** Any function from rows to rows: one of ours, or the user's own. */
export type RowOperation<Row> = (rows: Row[]) => readonly NoInfer<Row>[];

/** Rows that are made only when they are asked for. An array fits this too. */
export interface RowView<Row> {
  readonly length: number;
  slice(start: number, end: number): Row[];
  /** Where a row is now, or -1. Without it, a row that has moved is looked for in every slice. */
  indexOf?(row: Row): number;
}
