// For the packages that inline this one. It is not published.
export { withValues } from './changes/paths';
