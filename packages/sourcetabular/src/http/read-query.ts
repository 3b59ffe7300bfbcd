import { queryFromParams } from '../params';
import { readJson } from './read-body';

/** More than any query within the default limits, in bytes. */
const MAX_BODY = 512 * 1024;

/** The unchecked query of a GET's address or a POST's body. */
export async function readQuery(request: Request): Promise<unknown> {
  if (request.method !== 'POST') return queryFromParams(new URL(request.url).searchParams);
  return readJson(request, MAX_BODY, 'The query');
}
