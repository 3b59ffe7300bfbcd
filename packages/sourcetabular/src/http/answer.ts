/** A bigint or an infinity goes as text. JSON would refuse the one, and write the other as null. */
export const exactNumbers = (_key: string, value: unknown): unknown =>
  typeof value === 'bigint' || value === Infinity || value === -Infinity ? `${value}` : value;

/** Rows are often one user's, so by default no cache may keep them. */
export function answer(status: number, body: object, headers?: Record<string, string>): Response {
  return new Response(JSON.stringify(body, exactNumbers), {
    status,
    headers: {
      'content-type': 'application/json',
      'x-content-type-options': 'nosniff',
      'cache-control': 'private, no-store',
      ...headers,
    },
  });
}
