import { expectTypeOf } from 'expect-type';
import { group, isGroupRow, totals, type Grouped } from 'grouptabular';
import { paginate } from 'pagetabular';
import { compose } from 'rowpipe';

interface City {
  id: number;
  country: string;
  population: number;
}
declare const rows: City[];

const byCountry = group<City>({
  by: ['country', (city) => city.population > 9],
  aggregates: { population: (values: number[], cities) => values.length / cities[0]!.population },
});
expectTypeOf(byCountry(rows)).toEqualTypeOf<Grouped<City>[]>();
expectTypeOf(group({ by: ['country'], aggregates: { population: 'sum' } })(rows)).toEqualTypeOf<
  Grouped<City>[]
>();

for (const row of compose(paginate({ page: 1, perPage: 5 }), group({ by: ['country'] }))(rows)) {
  if (isGroupRow(row)) expectTypeOf(row._group.count).toBeNumber();
  else expectTypeOf(row.population).toBeNumber();
}

// @ts-expect-error A misspelled property.
group<City>({ by: ['contry'] });
// @ts-expect-error A misspelled property.
totals<City>({ aggregates: { populaton: 'sum' } });
// @ts-expect-error Not an aggregate.
totals({ aggregates: { population: 'average' } });
