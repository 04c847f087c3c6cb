import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

const ALGORITHMS = ['tree', 'layered', 'circular', 'force', 'grid', 'route'];

/** What each package may import of ours. The command and the apps may import anything. */
const MAY_IMPORT = {
  core: [],
  ...Object.fromEntries(ALGORITHMS.map((name) => [name, ['core']])),
  'render-svg': ['core'],
  'render-canvas': ['core'],
  view: ['core', 'render-svg'],
  vue: ['core', 'view'],
  svelte: ['core', 'view'],
  lit: ['core', 'view'],
  formats: ['core'],
  dagre: ['core', ...ALGORITHMS],
  layouts: ['core', ...ALGORITHMS],
  cytoscape: ['core', ...ALGORITHMS, 'layouts'],
  testing: ['core'],
};

/** By package: the files of its kernel. */
const KERNELS = {
  core: '{edges,geometry,graph,input,layout,options,result}/**',
  layered: '{curves,cycles,layers,model,order,place,route,simplex,steps}/**',
};
const NO_FEATURE = {
  regex: '(^|/)features/',
  message: 'The kernel imports no feature. Let the feature join one of its steps.',
};

function importRules(name, files = '**', ...more) {
  const allowed = MAY_IMPORT[name];
  const patterns = [
    ...more,
    {
      regex: `^@espalier/(?!(${allowed.join('|')})(/|$))`,
      message: `Of our packages, ${name} may import: ${allowed.join(', ') || 'none'}.`,
    },
    {
      regex: '^(\\.\\./)+(packages/)?[\\w-]+/(src|dist)(/|$)',
      message: 'Import another package by its name.',
    },
  ];
  if (name === 'core' || ALGORITHMS.includes(name)) {
    patterns.push({ regex: '^node:', message: `${name} runs anywhere, so it uses no Node API.` });
  }
  if (name === 'core') {
    patterns.push({ regex: '^(?!\\.|@espalier/|node:)', message: 'core has no dependencies.' });
  }
  return {
    files: [`packages/${name}/src/${files}`],
    ignores: ['**/*.{test,fixture}.ts'],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  { ignores: ['**/dist', '**/.turbo', '**/.svelte-kit', '**/out'] },
  js.configs.recommended,
  typescript.configs.strict,
  svelte.configs.recommended,
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: typescript.parser } },
    // svelte-check knows the globals.
    rules: { 'no-undef': 'off' },
  },
  {
    files: ['**/*.js'],
    languageOptions: { globals: { console: 'readonly', process: 'readonly', URL: 'readonly' } },
  },
  {
    files: ['**/*.ts'],
    ignores: ['**/*.{test,spec}.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    // Each feature adds its options to an interface of the kernel's.
    files: ['packages/layered/src/**/options.ts'],
    rules: { '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'always' }] },
  },
  Object.keys(MAY_IMPORT).map((name) => importRules(name)),
  Object.entries(KERNELS).map(([name, files]) => importRules(name, files, NO_FEATURE)),
);
