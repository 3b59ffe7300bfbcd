import type { Content, Part } from '../sections';

const TIMING = /^\s*(\d+:\d\d:\d\d)(?:[,.]\d+)?\s*-->/;

export const readText = (text: string): Content => ({
  parts: text
    .split(/\n[^\S\n]*\n/)
    .map((paragraph): Part & { text: string } => ({ type: 'paragraph', text: paragraph.trim() }))
    .filter((part) => part.text !== ''),
});

export function readSubtitles(text: string): Content {
  const cues: { time: string; lines: string[] }[] = [];
  const lines = text.split('\n');
  lines.forEach((line, at) => {
    const time = TIMING.exec(line)?.[1];
    const isNumber = /^\s*\d+\s*$/.test(line) && TIMING.test(lines[at + 1] ?? '');
    if (time) cues.push({ time, lines: [] });
    else if (!isNumber)
      cues.at(-1)?.lines.push(line.replace(/<\/?(?:[biu]|font[^<>]*)>|\{\\[^{}]*\}/gi, ''));
  });
  if (cues.length === 0 && text.trim())
    throw new Error('It has no subtitle timings, such as 00:00:01,000 --> 00:00:02,000.');
  return {
    parts: cues.flatMap(({ time, lines: own }): Part[] => {
      const said = own.join(' ').replace(/\s+/g, ' ').trim();
      return said ? [{ type: 'cue', text: said, time }] : [];
    }),
  };
}
