export {
  buildBloomIndex,
  type BloomDocument,
  type BuildBloomIndexOptions,
} from './bloom-index/build';
export { SearchReader, type BloomHit } from './bloom-index/search-reader';
