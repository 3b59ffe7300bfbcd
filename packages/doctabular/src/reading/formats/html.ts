import { Parser } from 'htmlparser2';
import type { Part } from '../sections';

const HIDDEN = /^(head|script|style|template|svg|rt)$/;
const INLINE =
  /^(a|abbr|b|bd[io]|big|cite|code|del|dfn|em|font|i|img|ins|kbd|mark|q|r[bp]|ruby|s|samp|small|span|strong|sub|time|tt|u|var|wbr)$/;

/** The headings and paragraphs of HTML. Nothing in it is run or fetched. */
export function readHtml(html: string): Part[] {
  const parts: Part[] = [];
  const open: string[] = [];
  let text = '';
  let hidden = 0;
  /** A `pre` without a `code` in it may be verse. */
  let hasCode = false;

  function flush(): void {
    const depth = Number(/^h([1-6])$/.exec(open[0] ?? '')?.[1]);
    const isCode = open[0] === 'pre';
    const tidy = isCode ? text.trim() : text.replace(/\s+/g, ' ').trim();
    if (tidy)
      parts.push(
        depth
          ? { type: 'heading', depth, text: tidy }
          : { type: hasCode ? 'code' : 'paragraph', text: tidy },
      );
    [text, hasCode] = ['', false];
  }

  function onTag(name: string, step: 1 | -1): void {
    hasCode ||= name === 'code' && open[0] === 'pre';
    if (HIDDEN.test(name)) hidden += step;
    else if (/^(h[1-6]|pre)$/.test(name)) {
      flush();
      if (step > 0) open.push(name);
      else open.pop();
    } else if (/^(br|sup|td|th)$/.test(name) || (open.length > 0 && !INLINE.test(name)))
      text += ' ';
    else if (!INLINE.test(name)) flush();
  }

  new Parser(
    {
      onopentagname: (name) => onTag(name, 1),
      onclosetag: (name) => onTag(name, -1),
      ontext: (piece) => void (text += hidden > 0 ? '' : piece),
    },
    { recognizeSelfClosing: true, recognizeCDATA: true },
  ).end(html);
  flush();
  return parts;
}
