import js from '@eslint/js';
import globals from 'globals';

export default [
  { ignores: ['**/bin/', '**/obj/', 'data/', 'artifacts/', 'apps/*/build/', 'apps/*/dist/', '**/.work/'] },
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'no-var': 'error', 'prefer-const': 'error' } },
  { files: ['*.js', 'scripts/**/*.js', 'Platform.Tests/Tools/**/*.{js,cjs}'], languageOptions: { globals: globals.node } },
  { files: ['Platform.Tests/Fixtures/**/*.js'], languageOptions: { globals: { ...globals.browser, ...globals.node, define: 'readonly' } } },
  { files: ['Platform.Host/Browser/**/*.js'], languageOptions: { globals: globals.browser } },
  { files: ['Platform.Modules/**/*.js'], languageOptions: { sourceType: 'commonjs' } },
  {
    files: ['apps/**/*.js'],
    languageOptions: { globals: { define: 'readonly', require: 'readonly' }, parserOptions: { ecmaFeatures: { jsx: true } } },
    // The official build compiles JSX to React.createElement, so React must be in scope.
    rules: { 'no-unused-vars': ['error', { varsIgnorePattern: '^React$' }] },
  },
];
