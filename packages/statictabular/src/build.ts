export { buildIndex, type BuildIndexOptions, type BuildReport } from './building/build-index';
export type {
  IndexDefinition,
  IndexOptions,
  LexIndex,
  NgramIndex,
  Progress,
  SimpleIndex,
} from './building/options';
export type { Language } from './text/stemmers';
