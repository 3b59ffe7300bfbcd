/** A pattern that matches just this text. It spares searchtabular a dependency on lodash. */
export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
