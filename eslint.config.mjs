import vitals from 'eslint-config-next/core-web-vitals';
import typescript from 'eslint-config-next/typescript';
import { defineConfig, globalIgnores } from 'eslint/config';

const TESTS = ['**/*.test.{ts,tsx}', 'e2e/**', 'test/**'];

const NO_REACT = {
  regex: '^(react|react-dom|zustand)(/|$)|^@/lib/stores(/|$)|^(\\.\\.?/)+stores(/|$)',
  message: 'In lib, only lib/stores knows React.',
};

/** Forbids imports of these top-level folders, whether through the alias or a relative path. */
const noImportsOf = (...folders) => ({
  regex: `^(@/|(\\.\\./)+)(${folders.join('|')})(/|$)`,
  message: 'Imports run one way: app, then components, then lib.',
});

const restrict = (files, patterns, ignores = []) => ({
  files,
  ignores: [...TESTS, ...ignores],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  globalIgnores(['.next*/', '.cache/', 'engine/', 'coverage/', 'test-results/', 'playwright-report/', 'next-env.d.ts']),
  vitals,
  typescript,
  {
    files: ['**/*.{ts,tsx}'],
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  // Playwright's fixtures call a function named `use`, which is not React's.
  { files: ['e2e/**'], rules: { 'react-hooks/rules-of-hooks': 'off' } },
  restrict(['app/**'], [noImportsOf('bin')]),
  restrict(['bin/**'], [noImportsOf('app', 'components')]),
  restrict(['components/**'], [noImportsOf('app', 'bin')]),
  restrict(['lib/stores/**'], [noImportsOf('app', 'components', 'bin')]),
  restrict(['lib/**'], [noImportsOf('app', 'components', 'bin'), NO_REACT], ['lib/stores/**']),
);
