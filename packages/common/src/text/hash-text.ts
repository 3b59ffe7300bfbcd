const DIGITS = '0123456789abcdefghijklmnopqrstuvwxyz';

/**
 * Seven letters and digits, or 36 bits, that stand for a text. It finds accidents, not forgeries.
 * Unlike `crypto.subtle`, it works on a page without HTTPS. Stored indexes depend on its results.
 */
export function hashText(text: string): string {
  let a = 0x811c9dc5;
  let b = text.length;
  for (let index = 0; index < text.length; index++) {
    a = Math.imul(a ^ text.charCodeAt(index), 0x9e3779b1);
    a ^= a >>> 15;
    b = Math.imul(b + a, 0x85ebca6b);
    b ^= b >>> 13;
  }
  let rest = (b >>> 0) * 2 ** 20 + (a >>> 12);
  let hash = '';
  for (; hash.length < 7; rest = Math.floor(rest / 36)) hash += DIGITS[rest % 36];
  return hash;
}
