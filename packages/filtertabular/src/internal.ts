// For the packages that inline this one. It is not published.
export { splitWhere } from './conditions/split-where';
