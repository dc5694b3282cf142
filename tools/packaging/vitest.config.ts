import { defineConfig } from 'vitest/config'

const project = (name: string, timeout: number) => ({
  test: {
    name,
    include: [`test/${name}/*.test.ts`],
    globalSetup: 'test/support/pack.ts',
    testTimeout: timeout,
    hookTimeout: timeout,
  },
})

// Only "install" needs the registry.
export default defineConfig({
  test: { maxWorkers: 2, projects: [project('offline', 120_000), project('install', 600_000)] },
})
