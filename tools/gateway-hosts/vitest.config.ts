import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

// The protocol suite runs core's source. Next.js builds its app from the built packages.
const platform = fileURLToPath(new URL('../../packages/core/src/platform/node.ts', import.meta.url))

export default defineConfig({
  resolve: { alias: { '#platform': platform } },
  test: { include: ['test/*.test.ts'], testTimeout: 60_000, hookTimeout: 240_000 },
})
