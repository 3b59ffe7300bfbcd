import { runnerImport } from 'vite';
import { sourceAliases } from './source-aliases.ts';

/** Imports one of our packages from its source. A config's own imports do not go through the aliases. */
export const loadSource = async <Module>(specifier: string): Promise<Module> =>
  (await runnerImport<Module>(specifier, { resolve: { alias: sourceAliases } })).module;
