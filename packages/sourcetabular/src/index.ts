export type {
  Column,
  QueryLimits,
  RowPage,
  RowQuery,
  RowSource,
  SortKey,
  Summary,
  SummaryGroup,
  SummaryQuery,
  Where,
} from '@rowpipe/common';
export { arraySource, type ArraySourceOptions } from './array-source';
export type { SaveChanges } from './http/answer-save';
export type { HttpSourceOptions } from './http/client';
export type { HttpHandler } from './http/frameworks';
export { httpHandler, type HttpHandlerOptions } from './http/http-handler';
export { httpSaver, type HttpSaver } from './http/http-saver';
export { httpSource } from './http/http-source';
export { queryFromParams, queryToParams } from './params';
export type { Port } from './worker/messages';
export { serveSource, type ServeSourceOptions } from './worker/serve-source';
export { workerSource, type WorkerSourceOptions } from './worker/worker-source';
