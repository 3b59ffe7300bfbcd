// Finds what an entry exports in the emitted declarations, and every type of ours that those refer to.
import ts from 'typescript';

/**
 * @typedef {object} Declared
 * @property {string} name
 * @property {string} file
 * @property {string} text With no comments, and no `export` or `declare`.
 */

const printer = ts.createPrinter({ removeComments: true });

/** @param {ts.Declaration} node */
function statementOf(node) {
  const statement = ts.isVariableDeclaration(node) ? node.parent.parent : node;
  return statement.parent && ts.isSourceFile(statement.parent) ? statement : undefined;
}

/** @param {ts.Node} statement */
const print = (statement) =>
  printer
    .printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile())
    .replace(/^(export )?(declare )?/, '')
    // Where a type of ours is kept is no part of the API.
    .replace(/import\("(\.|@rowpipe\/)[^"]*"\)\./g, '')
    .replace(/^( {4})+/gm, (indent) => indent.slice(indent.length / 2));

/**
 * @param {ts.Program} program
 * @param {string} entry
 * @returns {{ exports: { name: string, isType: boolean }[], declared: Declared[] }}
 */
export function publicTypes(program, entry) {
  const checker = program.getTypeChecker();
  /** @param {ts.Symbol} symbol */
  const resolve = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  const file = program.getSourceFile(entry);
  const module = file && checker.getSymbolAtLocation(file);
  if (!module) throw new Error(`${entry} is missing. Run \`npm run build\` first.`);
  const exported = checker.getExportsOfModule(module);

  const reached = new Set(exported.map(resolve));
  /** @param {ts.Node} node */
  function follow(node) {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) reached.add(resolve(symbol));
    node.forEachChild(follow);
  }

  /** @type {Declared[]} */
  const declared = [];
  for (const symbol of reached) {
    const statements = (symbol.declarations ?? [])
      .flatMap((node) => statementOf(node) ?? [])
      .filter((node) => !node.getSourceFile().fileName.includes('/node_modules/'));
    if (!statements[0]) continue;
    statements.forEach(follow);
    declared.push({
      name: symbol.name,
      file: statements[0].getSourceFile().fileName,
      text: statements.map(print).join('\n'),
    });
  }

  const exports = exported.map((symbol) => ({
    name: symbol.name,
    isType:
      !(resolve(symbol).flags & ts.SymbolFlags.Value) ||
      (symbol.declarations ?? []).some(ts.isTypeOnlyExportDeclaration),
  }));
  return { exports, declared };
}
