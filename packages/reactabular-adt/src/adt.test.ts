import fc from 'fast-check';
import { ADT } from 'reactabular-adt';

test('constructors make plain objects, and can take arguments of their own', async () => {
  const Load = ADT.define({}, { Failed: (message) => ({ message }) });
  expect([Load.Idle(), Load.Ready({ rows: [] }), Load.Failed('no')]).toStrictEqual([
    { $type: 'Idle' },
    { $type: 'Ready', rows: [] },
    { $type: 'Failed', message: 'no' },
  ]);
  expect(Load.Idle).toBe(Load.Idle);
  expect((await Promise.resolve(Load)) === Load).toBe(true);
});

test('every function agrees with reading the tag, for any names', () => {
  const name = fc.constantFrom('A', 'B', 'text/x.y', 'constructor', '__proto__');
  const result = fc.constantFrom(0, '', false, null, undefined, 'value');
  fc.assert(
    fc.property(
      fc.constantFrom('$type', 'kind'),
      name,
      fc.uniqueArray(name),
      result,
      (tag, own, names, result) => {
        const tools = tag === '$type' ? ADT : ADT.on(tag);
        const value = tools.value(own, { n: 1, [tag]: 'overruled' });
        expect(value).toEqual({ [tag]: own, n: 1 });
        expect(tools.define({})[own]({ n: 1 })).toEqual(value);
        expect(tools.match(value, names)).toBe(names.includes(own));

        const cases = {
          ...Object.fromEntries(names.map((other) => [other, result])),
          _: ({ n }) => n,
        };
        expect(tools.switch(value, cases)).toBe(names.includes(own) ? result : 1);
        for (const other of names) {
          expect([tools.match(value, other), tools.unwrap(value, `${other}.n`)]).toEqual(
            other === own ? [true, 1] : [false, undefined],
          );
        }
      },
    ),
  );
});

test('a variant with no case is an error that names it', () => {
  expect(() => ADT.switch({ $type: 'toString' }, {})).toThrow('no case for $type toString');
});
