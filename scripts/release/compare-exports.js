const { SymbolFlags } = require('typescript');
const { TypeComparison } = require('./type-comparison.js');

/**
 * Compares the exports of two modules, and those of the namespaces in them.
 *
 * @param {import('typescript').Program} program
 * @param {string} releasedFile
 * @param {string} currentFile
 * @returns {string[]} A sentence for each break.
 */
function compareExports(program, releasedFile, currentFile) {
  const checker = program.getTypeChecker();
  const comparison = new TypeComparison(checker);
  const resolve = (/** @type {import('typescript').Symbol} */ symbol) =>
    symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  /**
   * @param {import('typescript').Symbol} before
   * @param {import('typescript').Symbol} after
   * @param {string} path
   * @returns {string[]}
   */
  function compareSymbols(before, after, path) {
    if (before.flags & SymbolFlags.Module) {
      const current = checker.getExportsOfModule(after);
      return checker.getExportsOfModule(before).flatMap((symbol) => {
        const other = current.find(({ name }) => name === symbol.name);
        const at = path ? `${path}.${symbol.name}` : symbol.name;
        return other ? compareSymbols(resolve(symbol), resolve(other), at) : `${at} was removed.`;
      });
    }

    const meanings = /** @type {const} */ ([
      ['value', SymbolFlags.Value, 'output', checker.getTypeOfSymbol],
      ['type', SymbolFlags.Type, 'either', checker.getDeclaredTypeOfSymbol],
    ]);
    return meanings.flatMap(([meaning, flag, flow, typeOf]) => {
      if (!(before.flags & flag)) return [];
      if (!(after.flags & flag)) return `${path} is no longer a ${meaning}.`;
      return comparison.compare(typeOf(before), typeOf(after), { path, flow, depth: 0 });
    });
  }

  /** @param {string} path */
  function moduleAt(path) {
    const file = program.getSourceFile(path);
    const module = file && checker.getSymbolAtLocation(file);
    if (!module) throw new Error(`${path} is not a module.`);
    return module;
  }

  return [...new Set(compareSymbols(moduleAt(releasedFile), moduleAt(currentFile), ''))];
}

module.exports = { compareExports };
