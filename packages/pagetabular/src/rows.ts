export type { AnyRowTransform } from '@rowpipe/common';
export { pageInfo, type PageInfo } from './page-info';
export type { PageOptions } from './page-options';
export { paginate } from './paginate';
export { countRoots, paginateTree } from './paginate-tree';
export { resizePage, type ResizePageOptions } from './resize-page';
