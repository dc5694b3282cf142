import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const core = (file: string): string => fileURLToPath(new URL(`../core/src/${file}`, import.meta.url))

export default defineConfig({
  // Core's source, so that a build in progress cannot break a run.
  resolve: {
    alias: [
      { find: /^@restwright\/core$/, replacement: core('index.ts') },
      { find: /^@restwright\/core\/(.+)$/, replacement: core('$1.ts') },
      { find: '#platform', replacement: core('platform/node.ts') },
    ],
  },
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
})
