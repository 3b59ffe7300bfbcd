import { expectTypeOf } from 'expect-type';
import { paginate, paginateTree, Pagination, type PageOptions } from 'pagetabular';
import { useState } from 'react';
import { compose } from 'redux';
import { multipleColumns } from 'searchtabular';
import { sorter, type Column } from 'sortabular';

interface City {
  name: string;
}
declare const rows: City[];
declare const columns: Column<City>[];

expectTypeOf(paginateTree({ page: 1, perPage: 5, idField: 'key' })(rows)).toEqualTypeOf<City[]>();
expectTypeOf(
  compose(
    paginate({ page: 1, perPage: 5 }),
    sorter({ columns }),
    multipleColumns({ columns }),
  )(rows),
).toEqualTypeOf<City[]>();
// @ts-expect-error perPage is required.
paginate({ page: 1 });

export function Pages() {
  const [paging, setPaging] = useState<PageOptions>({ page: 1, perPage: 10 });
  return <Pagination {...paging} total={rows.length} onChange={setPaging} />;
}
