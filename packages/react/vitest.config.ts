import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const local = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

// Core's source, so that a build in progress cannot break a run.
const coreSource = [
  { find: /^@restwright\/core$/, replacement: local('../core/src/index.ts') },
  { find: /^@restwright\/core\/(.+)$/, replacement: local('../core/src/$1.ts') },
  { find: '#platform', replacement: local('../core/src/platform/node.ts') },
]

const oldestPeers = {
  find: /^(react|react-dom|@tanstack\/react-query|@testing-library\/react)($|\/.+)/,
  replacement: local('../../tools/oldest-react/node_modules/$1$2'),
}

const patient = { testTimeout: 30_000, hookTimeout: 30_000, setupFiles: ['test/support/patience.ts'] }

export default defineConfig({
  test: {
    projects: [
      {
        resolve: { alias: coreSource },
        test: {
          ...patient,
          name: 'React 19',
          env: { REACT_MAJOR: '19' },
          typecheck: { enabled: true, tsconfig: 'tsconfig.source.json' },
        },
      },
      {
        resolve: { alias: [...coreSource, oldestPeers] },
        test: {
          ...patient,
          name: 'React 18',
          env: { REACT_MAJOR: '18' },
          exclude: ['**/node_modules/**', 'test/built-package.test.ts'],
        },
      },
    ],
  },
})
