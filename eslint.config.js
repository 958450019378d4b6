import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';
import { noImportCircles } from './src/build/importCircles.js';

const TESTS = ['**/*.test.ts', '**/testing/**'];
const SCREEN = ['react', 'react-dom', 'react-dom/*', 'zustand', 'zustand/*', 'recharts', 'comlink'];
const OUTER_FOLDERS = ['**/ui/**', '**/store/**', '**/worker/**'];
const BROWSER = ['window', 'document', 'navigator', 'self', 'localStorage', 'indexedDB', 'fetch'];

const forbidImports = (group, message) => ['error', { patterns: [{ group, message }] }];

export default defineConfig(
  { ignores: ['dist', '.launcher', 'test-results'] },
  js.configs.recommended,
  ts.configs.strict,
  {
    plugins: { local: { rules: { 'no-import-circles': noImportCircles } } },
    rules: { 'local/no-import-circles': 'error' },
  },
  { files: ['**/*.js'], languageOptions: { globals: { process: 'readonly', console: 'readonly' } } },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  {
    files: ['src/ui/**'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  {
    files: ['src/{model,import,solver,insight,wording,export}/**'],
    ignores: TESTS,
    rules: {
      'no-restricted-imports': forbidImports(
        [...SCREEN, ...OUTER_FOLDERS],
        'This folder holds plain functions: no React, store or worker.',
      ),
      'no-restricted-globals': ['error', ...BROWSER, 'performance'],
      'no-restricted-properties': [
        'error',
        { object: 'Math', property: 'random', message: 'The same inputs must give the same plan: seed it.' },
        { object: 'Date', property: 'now', message: 'Bound a search by work done, not by the clock.' },
      ],
    },
  },
  {
    files: ['src/model/**'],
    ignores: TESTS,
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '^[^.]|^(\\.\\./)+(import|solver|insight|wording|export|worker|store|ui)/',
              message: 'The model imports nothing else.',
            },
          ],
        },
      ],
    },
  },
);
