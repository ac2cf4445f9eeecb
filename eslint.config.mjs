import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { importDirection } from './scripts/import-direction.mjs';

export default defineConfig(
  globalIgnores(['dist', 'test-results', '.vscode-test', 'examples', 'test/cases']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
      // `require` is how a heavy module gets loaded on first use.
      '@typescript-eslint/no-require-imports': 'off',
    },
  },
  {
    files: ['client/src/**/*.ts', 'server/src/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-non-null-assertion': 'error',
    },
  },
  {
    files: ['server/src/**/*.ts'],
    plugins: { entitylint: { rules: { 'import-direction': importDirection } } },
    rules: {
      'entitylint/import-direction': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ImportDeclaration[source.value=typescript][importKind=value] > [local][local.name!=ts][importKind!=type], VariableDeclarator[init.name=ts][id.name]',
          message: 'Write `ts.name`: the build keeps only the parts of the compiler that are spelt that way.',
        },
      ],
    },
  },
);
