import { expectTypeOf } from 'expect-type';
import { ADT } from 'reactabular-adt';

type Variants = { Idle: true; Ready: { rows: number[]; note?: string }; Failed: { cause: Error } };
const Load = ADT.define({} as Variants);
type Load = ADT.define<typeof Load>;
declare const load: Load;

expectTypeOf<Load>().toEqualTypeOf<ADT<Variants>>();
expectTypeOf<Load>().toEqualTypeOf<
  | { $type: 'Idle' }
  | { $type: 'Ready'; rows: number[]; note?: string }
  | { $type: 'Failed'; cause: Error }
>();
expectTypeOf(Load.Idle()).toEqualTypeOf<{ $type: 'Idle' }>();
// @ts-expect-error The data is required.
Load.Ready();

const Made = ADT.define({} as Variants, {
  Failed: (message: string) => ({ cause: new Error(message) }),
});
expectTypeOf(Made.Failed).parameters.toEqualTypeOf<[string]>();

if (ADT.match(load, 'Failed')) expectTypeOf(load.cause).toEqualTypeOf<Error>();
if (ADT.match(load, ['Idle', 'Ready'])) expectTypeOf(load.$type).toEqualTypeOf<'Idle' | 'Ready'>();
// @ts-expect-error Not a variant.
ADT.match(load, 'Redy');

expectTypeOf(
  ADT.switch(load, {
    Idle: 'wait',
    Ready: ({ rows }) => rows.length,
    Failed: ({ cause }) => cause.message,
  }),
).toEqualTypeOf<string | number>();
expectTypeOf(ADT.switch(load, { Ready: ({ rows }) => rows, _: null })).toEqualTypeOf<
  number[] | null
>();
expectTypeOf(
  ADT.switch(load, { Idle: { a: 1 }, _: (rest) => ({ a: rest.$type.length }) }).a,
).toBeNumber();
// @ts-expect-error A missing case.
ADT.switch(load, { Idle: 1, Ready: 2 });
// @ts-expect-error A misspelled case, which `_` would hide.
ADT.switch(load, { Redy: 1, _: 2 });
// @ts-expect-error A field of another variant.
ADT.switch(load, { Idle: ({ cause }) => cause, _: 2 });

expectTypeOf(ADT.unwrap(load, 'Ready.rows')).toEqualTypeOf<number[] | undefined>();
// @ts-expect-error Not a field of that variant.
ADT.unwrap(load, 'Ready.cause');

export const values: Load[] = [ADT.value('Idle'), ADT.value('Ready', { rows: [] })];
// @ts-expect-error The data is required.
export const incomplete: Load = ADT.value('Ready');

export const Row = ADT.on('kind').define({} as { Total: { sum: number }; Data: true });
declare const row: ADT.define<typeof Row>;
expectTypeOf(row).toEqualTypeOf<ADT<{ Total: { sum: number }; Data: true }, 'kind'>>();
expectTypeOf(ADT.on('kind').switch(row, { Total: ({ sum }) => sum, Data: 0 })).toBeNumber();

expectTypeOf<ADT.Root<Load>>().toEqualTypeOf<Variants>();
expectTypeOf<ADT.Keys<Load>>().toEqualTypeOf<'Idle' | 'Ready' | 'Failed'>();
expectTypeOf<ADT.Pick<Load, 'Idle'>>().toEqualTypeOf<{ $type: 'Idle' }>();
expectTypeOf<ADT.Omit<Load, 'Ready' | 'Failed'>>().toEqualTypeOf<{ $type: 'Idle' }>();
expectTypeOf<ADT.Extend<Load, { Stale: true }>>().toEqualTypeOf<Load | { $type: 'Stale' }>();
expectTypeOf<ADT.Merge<ADT<{ A: true }> | ADT<{ B: { n: 1 } }>>>().toEqualTypeOf<
  ADT<{ A: true; B: { n: 1 } }>
>();
