import { queryError } from '@rowpipe/common';

/** Stops reading at the limit, since a client's `content-length` may be missing or untrue. */
async function readText({ body }: Request, maxBytes: number, subject: string): Promise<string> {
  const reader = body?.getReader();
  const decoder = new TextDecoder();
  let text = '';
  let size = 0;
  for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
    size += chunk.value.length;
    if (size > maxBytes) {
      void reader?.cancel().catch(() => {});
      throw queryError(`${subject} is more than ${maxBytes} bytes long.`);
    }
    text += decoder.decode(chunk.value, { stream: true });
  }
  return text + decoder.decode();
}

/** `subject` names the body in an error. */
export async function readJson(
  request: Request,
  maxBytes: number,
  subject: string,
): Promise<unknown> {
  const text = await readText(request, maxBytes, subject);
  try {
    return JSON.parse(text);
  } catch {
    throw queryError('The body is not valid JSON.');
  }
}
