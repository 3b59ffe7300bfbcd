export { ADT } from './adt';
export type { Tools } from './types';
