import { infix } from './infix';
import { prefix } from './prefix';

/** The built-in values of the `strategy` option. */
export const strategies = { infix, prefix };
