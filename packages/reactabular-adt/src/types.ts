/** Data for each variant, or `true` for one that has none. */
export type Variants = Record<string, true | object>;

type Flat<Shape> = { [Key in keyof Shape]: Shape[Key] } & {};

export type Variant<Name, Data, Tag extends string> = Flat<
  Record<Tag, Name> & (Data extends true ? unknown : Data)
>;

export type Union<Of, Tag extends string> = {
  [Name in keyof Of]: Variant<Name, Of[Name], Tag>;
}[keyof Of];

export type Tagged<Tag extends string> = Record<Tag, string>;

export type Only<Value, Names, Tag extends string> = Extract<Value, Record<Tag, Names>>;

export type DataOf<Value, Tag extends string> = keyof Omit<Value, Tag> extends never
  ? true
  : Flat<Omit<Value, Tag>>;

/** Functions that make a variant's data from arguments of your choice. */
export type Makers<Of> = {
  [Name in keyof Of]?: (...args: never[]) => Of[Name] extends true ? unknown : Of[Name];
};

type Arguments<Data> = Data extends true ? [] : object extends Data ? [data?: Data] : [data: Data];

export type Constructors<Of, Custom, Tag extends string> = {
  [Name in keyof Of]-?: (
    ...args: Custom extends Record<Name, (...args: infer Own) => unknown>
      ? Own
      : Arguments<Of[Name]>
  ) => Variant<Name, Of[Name], Tag>;
};

/** Any value that is not a function, or a function of the variant. */
type Case<Value> =
  | ((value: Value) => unknown)
  | (object & { call?: never })
  | { readonly [key: string]: unknown; call?: never }
  | string
  | number
  | bigint
  | boolean
  | symbol
  | null
  | undefined;

type Cases<Value extends Tagged<Tag>, Tag extends string> = {
  [Name in Value[Tag]]: Case<Only<Value, Name, Tag>>;
};

/** A case for every variant, or for some and `_` for the rest. */
export type Matcher<Value extends Tagged<Tag>, Tag extends string> =
  (Cases<Value, Tag> & { _?: Case<Value> }) | (Partial<Cases<Value, Tag>> & { _: Case<Value> });

type Outcome<Chosen> = Chosen extends (value: never) => infer Result ? Result : Chosen;

type FieldPath<Value, Tag extends string> =
  Value extends Tagged<Tag> ? `${Value[Tag]}.${Exclude<keyof Value, Tag> & string}` : never;

type FieldAt<Value, Path, Tag extends string> =
  Value extends Tagged<Tag>
    ? Path extends `${Value[Tag]}.${infer Field extends keyof Value & string}`
      ? Value[Field]
      : undefined
    : never;

/** The functions, for unions whose variant is named in the field `Tag`. */
export interface Tools<Tag extends string> {
  /**
   * Makes a constructor for each variant. Only the type of `variants` is used.
   *
   * @example const Load = ADT.define({} as { Idle: true; Failed: { cause: Error } });
   */
  define<
    Of extends { [Name in keyof Of]: true | object },
    Custom extends Makers<Of> = Record<never, never>,
  >(
    variants: Of,
    makers?: Custom,
  ): Constructors<Of, Custom, Tag>;

  /**
   * Whether a value is a variant, or one of several. It narrows the value's type.
   *
   * @example ADT.match(load, ['Idle', 'Failed'])
   */
  match<Value extends Tagged<Tag>, Name extends Value[Tag]>(
    value: Value | null | undefined,
    names: Name | readonly Name[],
  ): value is Only<Value, Name, Tag>;

  /**
   * Gives the case for a value's variant, calling it if it is a function. A missing case does not compile.
   *
   * @example ADT.switch(load, { Idle: 'Waiting', Failed: ({ cause }) => cause.message })
   */
  switch<Value extends Tagged<Tag>, Given extends Matcher<Value, Tag>>(
    value: Value,
    cases: Given & Record<Exclude<keyof Given, Value[Tag] | '_'>, never>,
  ): Outcome<Given[keyof Given]>;

  /**
   * Makes one value, with no constructor.
   *
   * @example ADT.value('Failed', { cause })
   */
  value<const Name extends string, Data extends object | true = true>(
    name: Name,
    data?: Data,
  ): Variant<Name, NoInfer<Data>, Tag>;

  /**
   * A field of one variant, or `undefined` if the value is another.
   *
   * @example ADT.unwrap(load, 'Failed.cause')
   */
  unwrap<Value extends Tagged<Tag>, Path extends FieldPath<Value, Tag>>(
    value: Value,
    path: Path,
  ): FieldAt<Value, Path, Tag>;
}
