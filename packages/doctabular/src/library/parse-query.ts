import { wordsOf } from '../text/tokens';
import { FIELDS, type Field } from './schema';

/** Words in a row. */
export interface Phrase {
  words: string[];
  /** The last word may go on. */
  isPrefix: boolean;
  fields: readonly Field[];
}

/** A query for FTS5, and the phrases that a match is shown by. */
export interface ParsedQuery {
  match: string;
  phrases: Phrase[];
}

/** What is past these is passed over, so that no text is an error. */
const MAX_LENGTH = 1000;
const MAX_DEPTH = 12;

const PIECE = /(?:title|headings|h[1-6]|body):|[()]|["“„][^"“”]*["“”]?\*?|[^\s()"“„]+/gi;

export const quoted = ({ words, isPrefix }: Omit<Phrase, 'fields'>): string =>
  `"${words.join(' ')}"${isPrefix ? ' *' : ''}`;

function joined(parts: ParsedQuery[], operator: string): ParsedQuery | undefined {
  if (parts.length < 2) return parts[0];
  return {
    match: `(${parts.map(({ match }) => match).join(` ${operator} `)})`,
    phrases: parts.flatMap(({ phrases }) => phrases),
  };
}

/** Reads whatever was typed. It gives nothing if there is no word in it. */
export function parseQuery(text: string): ParsedQuery | undefined {
  const pieces = text.slice(0, MAX_LENGTH).match(PIECE) ?? [];
  let place = 0;

  function readGroup(outer: readonly Field[], depth: number): ParsedQuery | undefined {
    const options: ParsedQuery[] = [];
    let wanted: ParsedQuery[] = [];
    let unwanted: ParsedQuery[] = [];
    let fields = outer;
    let isNegated = false;

    function endOption(): void {
      const all = joined(wanted, 'AND');
      const none = joined(unwanted, 'OR');
      if (all) options.push(none ? { ...all, match: `(${all.match} NOT ${none.match})` } : all);
      [wanted, unwanted] = [[], []];
    }

    while (place < pieces.length) {
      const piece = pieces[place++]!;
      // With nothing on one side, an operator is a word.
      const isBetween = place < pieces.length && pieces[place] !== ')';
      const field = isBetween
        ? /^(title|headings|h[1-6]|body):$/.exec(piece.toLowerCase())?.[1]
        : undefined;
      if (piece === ')' && depth > 0) break;
      if (field)
        fields = FIELDS.filter(
          (name) => name === field || (field === 'headings' && name[0] === 'h'),
        );
      else if (/^(AND|OR|NOT)$/.test(piece) && isBetween && wanted.length > 0) {
        if (piece === 'OR') endOption();
        isNegated = piece === 'NOT';
      } else {
        const phrase = { words: wordsOf(piece), isPrefix: piece.endsWith('*'), fields };
        const part =
          piece === '(' && depth < MAX_DEPTH
            ? readGroup(fields, depth + 1)
            : phrase.words.length > 0
              ? { match: `{${fields.join(' ')}} : ${quoted(phrase)}`, phrases: [phrase] }
              : undefined;
        if (part) (isNegated ? unwanted : wanted).push(part);
        [fields, isNegated] = [outer, false];
      }
    }
    endOption();
    return joined(options, 'OR');
  }
  return readGroup(FIELDS, 0);
}
