// Runs the code in its first argument on the packages' source, for tests that need a process of their own.
const { readFileSync } = require('node:fs');
const Module = require('node:module');
const { transformSync } = require('@babel/core');
const { root, sources } = require('../scripts/workspace.js');

require.extensions['.ts'] = (module, filename) => {
  const { code } = transformSync(readFileSync(filename, 'utf8'), {
    filename,
    cwd: root,
    envName: 'test',
  });
  module._compile(code, filename);
};
const resolve = Module._resolveFilename;
Module._resolveFilename = (specifier, ...rest) =>
  resolve(sources.get(specifier) ?? specifier, ...rest);

new Function('require', process.argv[2])(require);
