import { expectTypeOf } from 'expect-type';
import { useState } from 'react';
import * as search from 'searchtabular';

interface City {
  name: string;
}
declare const rows: City[];
const columns: search.Column<City>[] = [
  { property: 'name', cell: { formatters: [search.highlightCell] } },
];

expectTypeOf(search.multipleColumns({ columns, query: { all: 0 } })(rows)).toEqualTypeOf<City[]>();
search.singleColumn({ columns, searchColumn: 'name', strategy: search.strategies.prefix });
// @ts-expect-error A misspelled column.
search.singleColumn({ columns, searchColumn: 'nmae' });
// @ts-expect-error Rows that the columns do not describe.
search.multipleColumns({ columns })([{ title: '' }]);

export function Controls() {
  const [query, setQuery] = useState<search.Query>({});
  return (
    <>
      <search.Field columns={columns} query={query} onChange={setQuery} className="a" />
      <search.Columns columns={columns} query={query} onChange={setQuery} />
    </>
  );
}

const options = { columns, query: {}, words: true, transform: search.foldAccents };
expectTypeOf(search.rank({ ...options, strategy: search.strategies.ngram })(rows)).toEqualTypeOf<
  City[]
>();
search.highlighter({ ...options, strategy: search.strategies.fuzzy, matches: search.matches });
