import js from '@eslint/js';
import globals from 'globals';

export default [
  { ignores: ['**/bin/', '**/obj/', 'data/', 'artifacts/', 'apps/*/build/', 'apps/*/dist/', '**/.work/'] },
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'no-nested-ternary': 'error', 'no-var': 'error', 'prefer-const': 'error' } },
  {
    files: ['*.js', 'scripts/**/*.js', 'bench/Speed/**/*.js', 'Platform.Tests/Tools/**/*.{js,cjs}'],
    languageOptions: { globals: globals.node },
  },
  {
    files: [
      'Platform.Tests/Fixtures/**/*.{js,mjs,cjs}',
      'bench/*/app/*.js',
      'bench/Speed/apps/visitors/*.js',
      'Platform.Host/Scaffolds/**/*.js',
    ],
    languageOptions: {
      globals: {
        ...globals.browser,
        ...globals.node,
        define: 'readonly',
        Router: 'readonly',
        kv: 'readonly',
        req: 'readonly',
        res: 'readonly',
      },
    },
    // Error middleware is recognised by its number of parameters.
    rules: {
      'no-unused-vars': ['error', { argsIgnorePattern: '^next$' }],
      'no-redeclare': ['error', { builtinGlobals: false }],
    },
  },
  { files: ['Platform.{Admin,Host,Pages}/Browser/**/*.js'], languageOptions: { globals: globals.browser } },
  {
    files: ['Platform.Modules/**/*.js'],
    languageOptions: { sourceType: 'commonjs', globals: globals.node },
    rules: { 'no-redeclare': ['error', { builtinGlobals: false }] },
  },
  {
    files: ['apps/**/*.js'],
    languageOptions: {
      globals: { define: 'readonly', require: 'readonly' },
      parserOptions: { ecmaFeatures: { jsx: true } },
    },
    // The official build compiles JSX to React.createElement, so React must be in scope.
    rules: { 'no-unused-vars': ['error', { varsIgnorePattern: '^React$' }] },
  },
  { files: ['apps/built-in/**/*.js'], languageOptions: { globals: { URL: 'readonly', URLSearchParams: 'readonly' } } },
  {
    files: ['apps/built-in/**/{config,main}.js', 'apps/built-in/**/browser/*.js'],
    languageOptions: { globals: { ...globals.browser, ...globals.jquery } },
  },
];
