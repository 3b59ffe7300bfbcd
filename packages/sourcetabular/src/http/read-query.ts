import { isRecord, queryError } from '@rowpipe/common';
import { queryFromParams, SUMMARY_PARAMETER } from '../params';
import { readJson } from './read-body';

/** More than any query within the default limits, in bytes. */
const MAX_BODY = 512 * 1024;

/** What a client asks for. It is not checked yet. */
export interface Question {
  kind: 'rows' | 'summary';
  query: unknown;
}

function readSummary(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw queryError('summary is not valid JSON.');
  }
}

/** Reads the URL of a GET, or the body of a POST. */
export async function readQuestion(request: Request): Promise<Question> {
  if (request.method === 'POST') {
    const body = await readJson(request, MAX_BODY, 'The query');
    return isRecord(body) && Object.hasOwn(body, 'summary')
      ? { kind: 'summary', query: body.summary }
      : { kind: 'rows', query: body };
  }
  const params = new URL(request.url).searchParams;
  const summary = params.get(SUMMARY_PARAMETER);
  return summary === null
    ? { kind: 'rows', query: queryFromParams(params) }
    : { kind: 'summary', query: readSummary(summary) };
}
