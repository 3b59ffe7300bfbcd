/** A pattern that matches just this text. lodash's version would cost search its size budget. */
export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
