export const toError = (cause: unknown): Error =>
  typeof (cause as Error | undefined)?.message === 'string'
    ? (cause as Error)
    : new Error(String(cause), { cause });
