import { fuzzy } from './fuzzy';
import { infix } from './infix';
import { ngram } from './ngram';
import { prefix } from './prefix';

/** The built-in values of the `strategy` option. */
export const strategies = { infix, prefix, fuzzy, ngram };
