import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import floors from './scripts/floors-rule.js';

const tests = ['**/*.test.*', '**/*.test-d.*', 'test/**', 'docs-site/browser-tests/**'];

export default defineConfig(
  globalIgnores(['**/dist', '.build', 'coverage', 'api/releases/*/types.d.ts']),
  js.configs.recommended,
  typescript.configs.strict,
  reactHooks.configs.flat.recommended,
  {
    files: ['**/*.{js,jsx,mjs,ts,tsx}'],
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      // Rows are read and written by field names that users choose, and loops index typed arrays.
      '@typescript-eslint/no-dynamic-delete': 'off',
      '@typescript-eslint/no-non-null-assertion': 'off',
    },
  },
  {
    files: ['**/*.js'],
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  {
    files: ['packages/*/src/**'],
    ignores: tests,
    plugins: { rowpipe: { rules: { floors } } },
    rules: {
      'rowpipe/floors': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'VariableDeclarator[id.type=ArrayPattern] > ArrayExpression:not(:has(SpreadElement))',
          message: 'Declare one variable per statement.',
        },
        {
          selector:
            ':not(ExpressionStatement, ArrowFunctionExpression, ForStatement) > AssignmentExpression[operator="="]',
          message: 'Give the assignment a statement of its own.',
        },
      ],
    },
  },
  { files: tests, languageOptions: { globals: globals.jest } },
);
