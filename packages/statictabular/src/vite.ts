export {
  staticIndex,
  type StaticIndexOptions,
  type StaticIndexPlugin,
} from './building/vite-plugin';
