import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { cityData } from './build/city-data.ts';
import { cityIndex } from './build/city-index.ts';
import { manual } from './build/manual.ts';
import { siteIndex } from './build/site-index.ts';
import { sourceAliases } from './build/source-aliases.ts';

export default defineConfig({
  base: './',
  plugins: [react(), cityData(), cityIndex(), manual(), siteIndex()],
  resolve: { alias: sourceAliases },
  optimizeDeps: { entries: ['index.html'] },
});
