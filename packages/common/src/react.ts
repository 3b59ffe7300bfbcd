export * from './hooks/use-browser-layout-effect';
export * from './hooks/use-latest';
