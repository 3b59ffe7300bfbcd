import { on } from './on';
import type { DataOf, Only, Tagged, Tools, Union, Variants } from './types';

/**
 * A tagged union, from the data of each variant.
 *
 * @example type Load = ADT<{ Idle: true; Failed: { cause: Error } }>;
 */
export type ADT<
  Of extends { [Name in keyof Of]: true | object },
  Tag extends string = '$type',
> = Union<Of, Tag>;

// eslint-disable-next-line @typescript-eslint/no-namespace -- Only a namespace puts types under a value's name.
export declare namespace ADT {
  /** The union that some constructors make. */
  type define<Made extends Record<keyof Made, (...args: never[]) => unknown>> = ReturnType<
    Made[keyof Made]
  >;
  /** The variants that a union was made from. */
  type Root<Value extends Tagged<Tag>, Tag extends string = '$type'> = {
    [One in Value as One[Tag]]: DataOf<One, Tag>;
  };
  type Keys<Value extends Tagged<Tag>, Tag extends string = '$type'> = Value[Tag];
  type Pick<
    Value extends Tagged<Tag>,
    Names extends Value[Tag],
    Tag extends string = '$type',
  > = Only<Value, Names, Tag>;
  type Omit<
    Value extends Tagged<Tag>,
    Names extends Value[Tag],
    Tag extends string = '$type',
  > = Exclude<Value, Record<Tag, Names>>;
  /** The union with more variants. One that it has already is replaced. */
  type Extend<Value extends Tagged<Tag>, More extends Variants, Tag extends string = '$type'> =
    Exclude<Value, Record<Tag, keyof More>> | Union<More, Tag>;
  /** One union from a union of unions. */
  type Merge<Values extends Tagged<Tag>, Tag extends string = '$type'> = Union<
    Root<Values, Tag>,
    Tag
  >;
}

export const ADT: Tools<'$type'> & { on: typeof on } = { ...on('$type'), on };
