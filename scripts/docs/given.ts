// What a fragment in the docs may use without declaring it. One name to a line.
import type { Kysely } from 'kysely';
import type * as React from 'react';
import type * as Rowpipe from 'rowpipe';

export interface City {
  id: number;
  name: string;
  country: string;
  population: number;
  isCapital: boolean;
  version?: number;
}
export type Column<Row = unknown> = Rowpipe.Column<Row>;

export declare const cities: City[];
export declare const rows: City[];
export declare const setRows: (rows: City[] | ((rows: City[]) => City[])) => void;
export declare const columns: Column<City>[];
export declare const query: Record<string, string>;
export declare const sortingColumns: Rowpipe.sort.SortingColumns;
export declare const db: Kysely<unknown>;
export declare const file: File;
/** The reader's own server. */
export declare const api: Record<
  'create' | 'update' | 'remove' | 'save',
  (sent: unknown) => Promise<City[]>
>;

export declare const compose: typeof Rowpipe.compose;
export declare const useMemo: typeof React.useMemo;
export declare const useReducer: typeof React.useReducer;
export declare const useState: typeof React.useState;
