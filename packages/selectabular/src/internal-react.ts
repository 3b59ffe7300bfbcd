// For the packages that inline this one. It is not published.
export { Checkbox } from './components/checkbox';
export { checkboxLabel, columnOfCheckboxes } from './components/column-of-checkboxes';
