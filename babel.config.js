const TARGETS = {
  test: { node: 'current' },
  // ES2018, which is the newest syntax that webpack 4 parses in full.
  legacy: { node: '10' },
  production: { node: '20', chrome: '100', firefox: '100', safari: '15.4' },
};

/** @param {{ env(): string }} api */
module.exports = (api) => ({
  presets: [
    [
      '@babel/preset-env',
      {
        targets: TARGETS[/** @type {keyof typeof TARGETS} */ (api.env())] ?? TARGETS.production,
        bugfixes: true,
      },
    ],
    ['@babel/preset-react', { runtime: 'automatic' }],
    '@babel/preset-typescript',
  ],
});
