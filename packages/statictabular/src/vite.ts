export { staticIndex, type StaticIndexOptions } from './building/vite-plugin';
