export type { RowView } from '@rowpipe/common';
export { Body, type BodyHandle, type BodyProps, type BodyViewProps } from './body';
