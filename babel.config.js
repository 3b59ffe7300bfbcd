/** @param {{ env(name: string): boolean }} api */
module.exports = (api) => ({
  presets: [
    [
      '@babel/preset-env',
      {
        targets: api.env('test')
          ? { node: 'current' }
          : { node: '20', chrome: '100', firefox: '100', safari: '15.4' },
        bugfixes: true,
      },
    ],
    ['@babel/preset-react', { runtime: 'automatic' }],
    '@babel/preset-typescript',
  ],
});
