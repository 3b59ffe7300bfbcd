import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { sourceAliases } from '../../build/source-aliases.ts';

const toReact18 = [
  { find: /^react(\/.*)?$/, replacement: 'react-18$1' },
  { find: /^react-dom(\/.*)?$/, replacement: 'react-dom-18$1' },
];

export default defineConfig({
  plugins: [react()],
  resolve: { alias: [...sourceAliases, ...(process.env.REACT === '18' ? toReact18 : [])] },
});
