import { existsSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, extname, isAbsolute, join, resolve } from 'node:path';
import { isInternal, packageNameOf, runtimeDependencies, sources } from '../workspace.js';

/**
 * Leaves a package's declared dependencies as imports, and inlines the rest of our own source.
 *
 * @param {import('../workspace.js').Package} target
 * @param {object} files
 * @param {string[]} files.extensions
 * @param {(source: string) => string} [files.locate] Where the file for a source file is.
 * @returns {import('rollup').Plugin}
 */
export function resolveWorkspace(target, { extensions, locate = (source) => source }) {
  const declared = runtimeDependencies(target.manifest);

  return {
    name: 'resolve-workspace',
    resolveId(specifier, importer) {
      if (!importer || isAbsolute(specifier)) return specifier;

      if (specifier.startsWith('.')) {
        const base = resolve(dirname(importer), specifier);
        return [base, join(base, 'index')]
          .flatMap((path) => extensions.map((extension) => path + extension))
          .find(existsSync);
      }

      const name = packageNameOf(specifier);
      const source = sources.get(specifier);
      if (source && (isInternal(specifier) || !declared.includes(name))) return locate(source);

      // lodash has no `exports` map, so Node's ESM loader needs the extension.
      const needsExtension = name === 'lodash' && !extname(specifier);
      const id = needsExtension ? `${specifier}.js` : specifier;
      return { id, external: true, moduleSideEffects: false };
    },

    // Checked on the output, because a package uses only part of what `common` imports.
    generateBundle(_options, bundle) {
      for (const chunk of Object.values(bundle)) {
        if (chunk.type !== 'chunk') continue;
        for (const specifier of [...chunk.imports, ...chunk.dynamicImports]) {
          const name = packageNameOf(specifier);
          if (
            specifier in bundle ||
            specifier.startsWith('.') ||
            isBuiltin(specifier) ||
            declared.includes(name)
          )
            continue;
          this.error(
            `${chunk.fileName} imports "${specifier}". Add "${name}" to the dependencies of ${target.name}.`,
          );
        }
      }
    },
  };
}
