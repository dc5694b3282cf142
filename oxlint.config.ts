import { defineConfig } from 'oxlint'

// The folders of each package's src from the bottom up. Each may import only those on earlier lines.
const CORE_LAYERS = [
  ['util'],
  ['errors'],
  ['http'],
  ['paths'],
  ['call'],
  ['plugins'],
  ['transport'],
  ['platform'],
  ['schema'],
  ['entity'],
  ['model'],
  ['auth', 'cache', 'codecs', 'dialects', 'log', 'pagination', 'retry', 'streams', 'throttle'],
  ['definition'],
  ['pipeline'],
  ['gateway', 'jobs'],
  ['client'],
  ['query', 'webhooks'],
  ['internal', 'oauth', 'otel', 'redis', 'testing', 'xml'],
]

const NEST_LAYERS = [
  ['inject'],
  ['request'],
  ['module'],
  ['errors'],
  ['cache', 'gateway', 'health', 'webhooks'],
]

const QUERY_LAYERS = [['cache'], ['refresh', 'users'], ['optimistic', 'reads'], ['drafts', 'writes']]

const LAYERS = { 'core/src': CORE_LAYERS, 'core/src/query': QUERY_LAYERS, 'nest/src': NEST_LAYERS }

const layerRules = Object.entries(LAYERS).flatMap(([name, layers]) =>
  layers.flatMap((layer, index) =>
    layer.map((folder) => {
      const above = layers
        .slice(index)
        .flat()
        .filter((other) => other !== folder)
      const regex = `^(\\.\\./)+(${above.join('|')})/${above.includes('platform') ? '|^#platform$' : ''}`
      const message = `"${folder}" may import only the layers below it; see docs/architecture.md`
      return {
        files: [`packages/${name}/${folder}/**`],
        rules: {
          'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] as ['error', object],
        },
      }
    }),
  ),
)

export default defineConfig({
  plugins: ['typescript', 'unicorn', 'oxc', 'react', 'jsx-a11y', 'vitest', 'import'],
  // The output of an earlier release, which must stay as it is.
  ignorePatterns: ['packages/cli/test/lock/released/shop'],
  categories: { correctness: 'error', suspicious: 'error' },
  rules: {
    'import/no-cycle': ['error', { ignoreTypes: false }],
    'typescript/no-explicit-any': 'error',
    'typescript/no-floating-promises': 'error',
    'typescript/no-misused-promises': ['error', { checksVoidReturn: { attributes: false } }],
    'react/rules-of-hooks': 'error',
    'react/exhaustive-deps': 'error',
    'vitest/no-focused-tests': 'error',
    'vitest/expect-expect': ['error', { assertFunctionNames: ['expect*', 'assert*', 'fc.assert'] }],
    'vitest/valid-expect': ['error', { maxArgs: 2 }],
    'typescript/no-extraneous-class': ['error', { allowWithDecorator: true, allowStaticOnly: true }],

    'import/namespace': 'off',
    'import/no-named-as-default': 'off',
    'import/no-named-as-default-member': 'off',
    'import/no-unassigned-import': 'off',
    'no-shadow': 'off',
    'no-underscore-dangle': 'off',
    'react/react-in-jsx-scope': 'off',
    'typescript/consistent-return': 'off',
    'typescript/no-unnecessary-type-parameters': 'off',
    'typescript/no-unsafe-class-instance-assignment': 'off',
    'typescript/no-unsafe-type-assertion': 'off',
    'unicorn/consistent-function-scoping': 'off',
    'vitest/require-mock-type-parameters': 'off',
  },
  overrides: [
    ...layerRules,
    {
      files: ['**/test/**', '**/*.test.ts', '**/*.test.tsx', '**/*.test-d.ts', '**/*.test-d.tsx'],
      rules: {
        'typescript/no-explicit-any': 'off',
        'typescript/no-extraneous-class': 'off',
        'typescript/unbound-method': 'off',
      },
    },
  ],
})
