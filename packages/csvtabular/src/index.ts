export type { Column } from '@rowpipe/common';
export { readCsv, type CsvRow, type CsvTable } from './read-csv';
export type { CsvType, CsvWarning, ReadCsvOptions } from './reading/options';
export { writeCsv, type WriteCsvOptions } from './write-csv';
