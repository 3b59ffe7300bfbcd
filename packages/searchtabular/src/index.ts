export { Columns, type ColumnsProps } from './components/columns';
export { Field, type FieldOption, type FieldProps } from './components/field';
export { highlightCell } from './highlighting/highlight-cell';
export { highlightValue } from './highlighting/highlight-value';
export * from './rows';
