export type { Column } from '@rowpipe/common';
export { readCsv, type CsvRow, type CsvTable } from './read-csv';
export type { CsvType, ReadCsvOptions } from './reading/options';
export type { CsvWarning } from './reading/warnings';
export { writeCsv, type WriteCsvOptions } from './write-csv';
