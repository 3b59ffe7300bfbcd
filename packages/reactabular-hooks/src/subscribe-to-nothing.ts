/** For `useSyncExternalStore`, where there is nothing that changes. */
export const subscribeToNothing = (): (() => void) => () => {};
