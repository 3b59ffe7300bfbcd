// For the packages that inline this one. It is not published.
export { changeRows, type EditedRows } from './changes/run-changes';
