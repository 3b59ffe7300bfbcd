import { Parser } from 'htmlparser2';
import type { Part } from '../sections';

const HIDDEN = /^(head|script|style|template|svg|rt)$/;
const INLINE =
  /^(a|abbr|b|cite|code|del|em|i|img|ins|kbd|mark|q|ruby|s|small|span|strong|su[bp]|u|wbr)$/;

/** The headings and paragraphs of HTML. Nothing in it is run or fetched. */
export function readHtml(html: string): Part[] {
  const parts: Part[] = [];
  const open: string[] = [];
  let [text, hidden] = ['', 0];

  function flush(): void {
    const depth = Number(/^h([1-6])$/.exec(open[0] ?? '')?.[1]);
    const isCode = open[0] === 'pre';
    const tidy = isCode ? text.trim() : text.replace(/\s+/g, ' ').trim();
    if (tidy)
      parts.push(
        depth
          ? { type: 'heading', depth, text: tidy }
          : { type: isCode ? 'code' : 'paragraph', text: tidy },
      );
    text = '';
  }

  function onTag(name: string, step: 1 | -1): void {
    if (HIDDEN.test(name)) hidden += step;
    else if (/^(h[1-6]|pre)$/.test(name)) {
      flush();
      if (step > 0) open.push(name);
      else open.pop();
    } else if (/^(br|td|th)$/.test(name) || (open.length > 0 && !INLINE.test(name))) text += ' ';
    else if (!INLINE.test(name)) flush();
  }

  new Parser(
    {
      onopentagname: (name) => onTag(name, 1),
      onclosetag: (name) => onTag(name, -1),
      ontext: (piece) => void (text += hidden > 0 ? '' : piece),
    },
    { recognizeSelfClosing: true },
  ).end(html);
  flush();
  return parts;
}
