// The names, other than exports, that a program can rely on.
const ts = require('typescript');

/**
 * The classes, attributes and variables of a stylesheet. A variable counts only where it is read,
 * as setting one that nothing reads has no effect.
 *
 * @param {string} css
 */
function stylesheetNames(css) {
  const rules = css.replace(/\/\*[^]*?\*\//g, '');
  return rules.match(/\.[a-z][\w-]*|\[data-[^\]]+\]|(?<=var\(\s*)--[\w-]+/g) ?? [];
}

/** Whether a node is an attribute, property, variable or call whose name speaks of classes. */
function isAboutClasses(/** @type {ts.Node} */ node) {
  const isNamed =
    ts.isJsxAttribute(node) || ts.isPropertyAssignment(node) || ts.isVariableDeclaration(node);
  const name = isNamed ? node.name : ts.isCallExpression(node) && node.expression;
  return Boolean(name && ts.isIdentifier(name) && /class|clsx/i.test(name.text));
}

/**
 * The classes that a source file puts on elements. Many have no rule in any stylesheet of ours.
 *
 * @param {string} name
 * @param {string} code
 */
function classNamesIn(name, code) {
  /** @type {string[]} */
  const classNames = [];
  /**
   * @param {ts.Node} node
   * @param {boolean} isInside
   */
  function visit(node, isInside) {
    if (isInside && (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)))
      classNames.push(...(node.text.match(/[a-z][\w-]*/g) ?? []));
    const isComparison = ts.isBinaryExpression(node) && /==$/.test(node.operatorToken.getText());
    const holdsClasses = (isInside || isAboutClasses(node)) && !isComparison;
    node.forEachChild((child) => visit(child, holdsClasses));
  }
  visit(ts.createSourceFile(name, code, ts.ScriptTarget.Latest, true), false);
  // The start of a computed name, such as `pinned-`, is not a class.
  return classNames.filter((className) => !className.endsWith('-'));
}

/** @param {import('../workspace.js').Manifest} manifest */
function manifestNames({ exports = {}, bin = {}, peerDependencies = {} }) {
  const peers = Object.entries(peerDependencies).flatMap(([peer, ranges]) =>
    // Lerna raises the range of a peer of our own with every release.
    peer.startsWith('reactabular-') ? [] : ranges.split(' || ').map((range) => `${peer}@${range}`),
  );
  return [
    ...Object.keys(exports).map((subpath) => `subpath ${subpath}`),
    ...Object.keys(bin).map((command) => `command ${command}`),
    ...peers.map((peer) => `peer ${peer}`),
  ];
}

module.exports = { classNamesIn, manifestNames, stylesheetNames };
