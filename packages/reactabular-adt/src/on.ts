import { assertFieldName, getField } from '@rowpipe/common';
import type { Tools } from './types';

/**
 * The functions, for unions that name their variant in another field than `$type`.
 *
 * @example ADT.on('kind').match(row, 'Total')
 */
export function on<const Tag extends string>(tag: Tag): Tools<Tag> {
  assertFieldName('ADT.on', 'discriminant', tag);
  const nameOf = (value: unknown): string => getField(value, tag) as string;
  const make = (name: string, data?: unknown): object => ({ ...(data as object), [tag]: name });

  const tools: Record<keyof Tools<Tag>, unknown> = {
    value: make,

    // The variants exist only as a type, so each constructor is made when it is first asked for.
    define: (_variants: unknown, makers?: object) =>
      new Proxy(Object.create(null), {
        get(made, name) {
          // With a `then`, awaiting or returning the constructors from a promise would hang.
          if (typeof name !== 'string' || name === 'then') return undefined;
          const maker = getField(makers, name) as ((...args: unknown[]) => unknown) | undefined;
          return (made[name] ??= (...args: unknown[]) =>
            make(name, maker ? maker(...args) : args[0]));
        },
      }),

    match: (value: unknown, names: string | string[]) => [names].flat().includes(nameOf(value)),

    switch(value: unknown, cases: Record<string, unknown>) {
      const key = [nameOf(value), '_'].find((name) => Object.hasOwn(cases, name));
      if (key === undefined)
        throw new Error(`ADT.switch: There is no case for ${tag} ${nameOf(value)}, and no _.`);
      const chosen = cases[key];
      return typeof chosen === 'function' ? chosen(value) : chosen;
    },

    unwrap(value: unknown, path: string) {
      const prefix = `${nameOf(value)}.`;
      return path.startsWith(prefix) ? getField(value, path.slice(prefix.length)) : undefined;
    },
  };
  // The signatures say how the types of the arguments relate, which this code has no need to know.
  return tools as Tools<Tag>;
}
