import type { Probe } from '@rowpipe/common';
import { clausesOf, compileProbe, compileWhere, type ModelOf } from './compile-where';

export interface SplitWhere {
  /** The conditions on one field. Each needs to run only once for each different value. */
  probes: Probe[];
  /** `$and`, `$or` and `$nor`, if there are any, as one test of a row. */
  testLogic: ((row: unknown) => boolean) | undefined;
}

export function splitWhere(where: unknown, modelOf: ModelOf): SplitWhere {
  const clauses = clausesOf(where);
  const logic = clauses.filter(([key]) => key.startsWith('$'));
  return {
    probes: clauses.flatMap(([key, condition]) =>
      key.startsWith('$') ? [] : compileProbe(key, condition, modelOf),
    ),
    testLogic: logic.length > 0 ? compileWhere(Object.fromEntries(logic), modelOf) : undefined,
  };
}
