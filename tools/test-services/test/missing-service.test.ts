import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { expect, it } from 'vitest'

const vitest = join(dirname(createRequire(import.meta.url).resolve('vitest/package.json')), 'vitest.mjs')

function runRedisSuiteWithEmptyPath(env = {}) {
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [vitest, 'run', 'services.test.ts', '-t', 'Redis'],
    {
      cwd: dirname(import.meta.dirname),
      env: { PATH: '', ...env },
      encoding: 'utf8',
    },
  )
  return { status, output: stdout + stderr }
}

it('skips a suite whose service is missing, and says what to install', () => {
  const { status, output } = runRedisSuiteWithEmptyPath()
  expect(output).toMatch(/Skipped "Redis": .*apt-get install redis-server/)
  expect(status).toBe(0)
})

it('fails that suite under REQUIRE_SERVICES=1', () => {
  const { status, output } = runRedisSuiteWithEmptyPath({ REQUIRE_SERVICES: '1' })
  expect(output).toMatch(/REQUIRE_SERVICES=1, but .*apt-get install redis-server/)
  expect(status).toBe(1)
})
