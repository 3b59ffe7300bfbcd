export { buildBloomIndex, type BloomDocument, type BloomOptions } from './bloom-index/build';
export { SearchReader, type BloomHit } from './bloom-index/search-reader';
