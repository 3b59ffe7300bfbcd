const { existsSync, readdirSync, readFileSync } = require('node:fs');
const { join, resolve } = require('node:path');

/**
 * @typedef {object} Manifest
 * @property {string} name
 * @property {string} version
 * @property {boolean} [private]
 * @property {string} [module] A path in `dist/legacy` asks for a build in older syntax.
 * @property {Record<string, string>} [dependencies]
 * @property {Record<string, string>} [devDependencies]
 * @property {Record<string, string>} [peerDependencies]
 * @property {Record<string, unknown>} [exports]
 * @property {Record<string, string>} [bin] A package's command is its `src/cli.ts`.
 * @property {{ floor: number }} rowpipe
 *
 * @typedef {object} Package
 * @property {string} name
 * @property {string} dir
 * @property {Manifest} manifest
 * @property {Entry[]} entries
 * @property {Entry[]} internalEntries Never published: a package that imports one gets a copy of it.
 *
 * @typedef {object} Entry
 * @property {string} name The file's name in `src/` and in `dist/`, with no extension.
 * @property {string} specifier What users import.
 * @property {string} source
 */

const root = resolve(__dirname, '..');

/**
 * @param {string} dir
 * @returns {Manifest}
 */
const readManifest = (dir) => JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8'));

/**
 * @param {string} dir
 * @returns {Package}
 */
function readPackage(dir) {
  const manifest = readManifest(dir);
  const entries = Object.keys(manifest.exports ?? { '.': true })
    .filter((subpath) => /^\.(\/[\w-]+)?$/.test(subpath))
    .map((subpath) => {
      const name = subpath.slice(2) || 'index';
      const source = join(dir, 'src', `${name}.ts`);
      return { name, specifier: manifest.name + subpath.slice(1), source };
    });
  const internalEntries = ['internal', 'internal-react']
    .map((name) => ({
      name,
      specifier: `${manifest.name}/${name}`,
      source: join(dir, 'src', `${name}.ts`),
    }))
    .filter(({ source }) => existsSync(source));
  return { name: manifest.name, dir, manifest, entries, internalEntries };
}

/** Every folder of `packages/`. The build, the tests, the lint rule and the site start from this. */
const packages = readdirSync(join(root, 'packages'))
  .map((folder) => join(root, 'packages', folder))
  .filter((dir) => existsSync(join(dir, 'package.json')))
  .map(readPackage);

const published = packages.filter(({ manifest }) => !manifest.private);

const umbrella = readPackage(root);

/** The source file behind each of our import specifiers. */
const sources = new Map(
  [...packages, umbrella].flatMap(({ entries, internalEntries }) =>
    [...entries, ...internalEntries].map(
      ({ specifier, source }) => /** @type {const} */ ([specifier, source]),
    ),
  ),
);

/**
 * `lodash/get` gives `lodash`, and `@scope/name/file` gives `@scope/name`.
 *
 * @param {string} specifier
 */
const packageNameOf = (specifier) =>
  specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');

/** @param {string} specifier */
const isInternal = (specifier) => /\/internal(-react)?$/.test(specifier);

/** @param {Manifest} manifest */
const runtimeDependencies = (manifest) =>
  Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });

/**
 * No registry has our packages, so those that one needs are installed beside it.
 *
 * @param {Package[]} wanted
 */
function withOwnDependencies(wanted) {
  const needed = new Set(wanted);
  for (const { manifest } of needed) {
    for (const other of published)
      if (runtimeDependencies(manifest).includes(other.name)) needed.add(other);
  }
  return [...needed];
}

module.exports = {
  withOwnDependencies,
  root,
  packages,
  published,
  umbrella,
  sources,
  isInternal,
  packageNameOf,
  runtimeDependencies,
};
