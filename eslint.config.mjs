import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import importX from 'eslint-plugin-import-x';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** The folders of core, lowest first. Each may import only from those before it. */
const folders = [
  'basics',
  'engine',
  'methods',
  'promises',
  'wrap',
  'hooks',
  'observers',
  'eventable',
  'operations',
  'compile',
];
const core = (folder) => `packages/core/src/${folder}`;
const zones = folders
  .slice(0, -1)
  .map((folder, index) => ({ target: core(folder), from: folders.slice(index + 1).map(core) }));

export default defineConfig(
  { ignores: ['**/dist', 'build', 'coverage', 'reports', '.stryker-tmp'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['examples/custom-element/*.js'], languageOptions: { globals: globals.browser } },
  {
    files: ['**/*.{ts,mts}'],
    extends: [tseslint.configs.recommended],
    rules: {
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^_' },
      ],
    },
  },
  {
    files: ['packages/*/src/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      'import-x/no-cycle': 'error',
      'import-x/no-restricted-paths': ['error', { zones }],
      '@typescript-eslint/explicit-function-return-type': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-namespace': ['error', { allowDeclarations: true }],
      // An emitter passes on whatever was thrown, and its methods are made to be borrowed.
      '@typescript-eslint/only-throw-error': 'off',
      '@typescript-eslint/prefer-promise-reject-errors': 'off',
      '@typescript-eslint/unbound-method': 'off',
    },
  },
  {
    // The interface that gives a decorated class its emitter methods.
    files: ['examples/*.mts', 'test/types/**/*.ts'],
    rules: {
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      '@typescript-eslint/no-empty-object-type': [
        'error',
        { allowInterfaces: 'with-single-extends' },
      ],
    },
  },
  // In a type test, reading a member is the assertion.
  { files: ['test/types/**/*.ts'], rules: { '@typescript-eslint/no-unused-expressions': 'off' } },
);
