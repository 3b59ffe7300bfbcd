const { dirname, resolve, sep } = require('node:path');
const {
  isInternal,
  packageNameOf,
  packages,
  runtimeDependencies,
  umbrella,
} = require('./workspace.js');

/** Packages up to this floor install and work alone, but for the peers they declare. */
const LAST_INDEPENDENT_FLOOR = 2;

/**
 * From the store's floor up, a package may name ours as development dependencies, which the build
 * inlines: apart, each would bring its own copy of `common`.
 */
const FIRST_INLINING_FLOOR = 4;

/** The grid's. It shows that the public exports are enough. */
const TOP_FLOOR = 6;

/** @param {string} path */
const ownerOf = (path) => packages.find(({ dir }) => path.startsWith(dir + sep));

/**
 * @param {import('./workspace.js').Package} importer
 * @param {string} filename
 * @param {string} specifier
 * @returns {string | undefined} Why the import is not allowed.
 */
function findFault(importer, filename, specifier) {
  if (specifier.startsWith('.')) {
    const isInside = ownerOf(resolve(dirname(filename), specifier)) === importer;
    return isInside ? undefined : 'Import another package by its name, not by a path.';
  }

  const name = packageNameOf(specifier);
  if (name === umbrella.name) return 'The umbrella stands above every floor.';

  const imported = packages.find((pkg) => pkg.name === name);
  if (!imported) return undefined;

  const { floor } = importer.manifest.rowpipe;
  const importedFloor = imported.manifest.rowpipe.floor;
  const isPeer = Boolean(importer.manifest.peerDependencies?.[name]);
  if (importedFloor > floor || (importedFloor === floor && !isPeer)) {
    return `${importer.name} is on floor ${floor}, so it cannot import ${name} of floor ${importedFloor}.`;
  }
  if (floor === TOP_FLOOR && (imported.manifest.private || isInternal(specifier))) {
    return `${importer.name} is made of public exports only. Export what it needs from a package.`;
  }
  if (imported.manifest.private) return undefined;
  if (floor <= LAST_INDEPENDENT_FLOOR && !isPeer) {
    return `${importer.name} has to work alone. Move what it needs from ${name} to common.`;
  }
  // An internal entry is always inlined, so users need not install its package.
  const mayInline = floor >= FIRST_INLINING_FLOOR || isInternal(specifier);
  const isInlined = mayInline && importer.manifest.devDependencies?.[name];
  if (!isInlined && !runtimeDependencies(importer.manifest).includes(name)) {
    return `Add ${name} to the dependencies of ${importer.name}.`;
  }
  return undefined;
}

/**
 * Each package imports only from the floors below its own, which is `rowpipe.floor` in its
 * package.json, and from the peers that it declares on its own floor.
 *
 * @type {import('eslint').Rule.RuleModule}
 */
module.exports = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const importer = ownerOf(context.filename);
    if (!importer) return {};

    return {
      /** @param {import('estree').Literal} node */
      ':matches(ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration) > Literal.source'(
        node,
      ) {
        const message = findFault(importer, context.filename, String(node.value));
        if (message) context.report({ node, message });
      },
    };
  },
};
