/** A bigint goes as text, which loses no digits. */
export const bigintsAsText = (_key: string, value: unknown): unknown =>
  typeof value === 'bigint' ? `${value}` : value;

/** Rows are often one user's, so by default no cache may keep them. */
export function answer(status: number, body: object, headers?: Record<string, string>): Response {
  return new Response(JSON.stringify(body, bigintsAsText), {
    status,
    headers: {
      'content-type': 'application/json',
      'x-content-type-options': 'nosniff',
      'cache-control': 'private, no-store',
      ...headers,
    },
  });
}
