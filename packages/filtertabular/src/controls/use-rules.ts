'use client';

import { isEqual, type Fields } from '@rowpipe/common';
import { useState } from 'react';
import { pickWhere } from '../conditions/column-where';
import { rulesOfWhere, whereOfRules, type Rules } from '../text/rules';
import { emitOwn, valueOptionsOf, type ColumnControlProps } from './control-props';

const NO_RULES: Rules = { join: 'and', rules: [] };

/** A column's conditions as rules. What the user has typed stays as it is, until something else sets the filter. */
export function useRules<Row>(props: ColumnControlProps<Row>): [Rules, (next: Rules) => void] {
  const property = String(props.property);
  const options = valueOptionsOf(props);
  const own = pickWhere(props.where, property) as Fields;
  const [draft, setDraft] = useState<{ rules: Rules; where: Fields }>();
  const saved = rulesOfWhere(own, property, options);

  function change(rules: Rules): void {
    const asked = whereOfRules(rules, property, options);
    // Choosing an operator must not remove a filter that another control has set.
    const where = Object.keys(asked).length === 0 && !saved ? own : asked;
    setDraft({ rules, where });
    if (!isEqual(where, own)) emitOwn(props, where);
  }
  return [draft && isEqual(draft.where, own) ? draft.rules : (saved ?? NO_RULES), change];
}
