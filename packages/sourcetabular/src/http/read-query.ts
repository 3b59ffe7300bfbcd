import { queryError } from '@rowpipe/common';
import { queryFromParams } from '../params';

/** More than any query within the default limits, in bytes. */
const MAX_BODY = 512 * 1024;

/** Stops reading at the limit, since a client's `content-length` may be missing or untrue. */
async function readBody({ body }: Request): Promise<string> {
  const reader = body?.getReader();
  const decoder = new TextDecoder();
  let text = '';
  let size = 0;
  for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
    size += chunk.value.length;
    if (size > MAX_BODY) {
      void reader?.cancel().catch(() => {});
      throw queryError(`The query is more than ${MAX_BODY} bytes long.`);
    }
    text += decoder.decode(chunk.value, { stream: true });
  }
  return text + decoder.decode();
}

/** The unchecked query of a GET's address or a POST's body. */
export async function readQuery(request: Request): Promise<unknown> {
  if (request.method !== 'POST') return queryFromParams(new URL(request.url).searchParams);
  const text = await readBody(request);
  try {
    return JSON.parse(text);
  } catch {
    throw queryError('The body is not valid JSON.');
  }
}
