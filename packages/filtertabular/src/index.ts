export { BooleanFilter, type BooleanFilterProps } from './controls/boolean-filter';
export { ChoiceFilter, type ChoiceFilterProps } from './controls/choice-filter';
export type { FilterControlProps } from './controls/control-props';
export { DateRangeFilter, type DateRangeFilterProps } from './controls/date-range-filter';
export { NumberRangeFilter, type NumberRangeFilterProps } from './controls/number-range-filter';
export { TextFilter, type TextFilterProps } from './controls/text-filter';
export * from './rows';
