'use client';

import { useState } from 'react';

type Equality<Value> = (a: Value, b: Value) => boolean;

function keeper<Value>(kept: Value): (value: Value, isEqual: Equality<Value>) => Value {
  return (value, isEqual) => {
    if (kept !== value && !isEqual(kept, value)) kept = value;
    return kept;
  };
}

/**
 * The value, or an earlier one that equals it, so that an inline value does not undo what is
 * memoised on it. Either is right, so a render that React throws away does no harm.
 */
export function useEqual<Value>(value: Value, isEqual: Equality<Value>): Value {
  const [keep] = useState(() => keeper(value));
  return keep(value, isEqual);
}
