import { expectTypeOf } from 'expect-type';
import { ChoiceFilter, facets, filter, TextFilter, type Where } from 'filtertabular';
import { useState } from 'react';

interface Order {
  total: number;
  buyer: { name: string };
  lines: { sku: string }[];
}
declare const rows: Order[];

const where: Where<Order> = {
  total: { $gt: 5, $not: { $in: [7] } },
  $or: [{ 'buyer.name': /^a/ }, { 'lines.sku': 'x' }, { lines: { $elemMatch: { sku: 'x' } } }],
  buyer: { name: 'Ada' },
};
expectTypeOf(filter({ where })(rows)).toEqualTypeOf<Order[]>();
expectTypeOf(filter({ where: { total: 1 } })(rows)).toEqualTypeOf<Order[]>();

// @ts-expect-error A misspelled property.
filter<Order>({ where: { totl: 1 } });
// @ts-expect-error A misspelled property, nested.
filter<Order>({ where: { $and: [{ 'buyer.nmae': 1 }] } });
// @ts-expect-error A misspelled operator.
filter<Order>({ where: { total: { $gtt: 1 } } });
// @ts-expect-error A misspelled property.
facets<Order>({ property: 'totl' });

export function Controls() {
  const [typed, setTyped] = useState<Where<Order>>({});
  const [loose, setLoose] = useState<Where>({});
  return (
    <>
      <TextFilter property="buyer.name" label="Buyer" where={typed} onChange={setTyped} />
      <ChoiceFilter
        property="any"
        label="Any"
        where={loose}
        onChange={setLoose}
        options={facets({ property: 'total' })(rows)}
      />
      {/* @ts-expect-error A misspelled property. */}
      <TextFilter property="byer" label="Buyer" where={typed} onChange={setTyped} />
    </>
  );
}

export const untyped: Where = where;
