import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeEach, expect, it } from 'vitest'
import { PACKAGES, ROOT } from '../../src/packages.ts'
import { compile, createApp, EXPECTED_RUN, NEST_12, PNPM, REACT, start } from '../support/app.ts'
import { asUser, needNode20 } from '../support/node-20.ts'

beforeEach(needNode20)

it('installs the last commit from a git URL, and reads, writes and invalidates', async () => {
  const url = `git+${pathToFileURL(ROOT).href}`
  const app = createApp('git', { type: 'module', dependencies: { ...NEST_12, ...REACT } })
  const allowed = PACKAGES.map((name) => `  '@restwright/${name}@${url}': true\n`)
  writeFileSync(join(app, 'pnpm-workspace.yaml'), `allowBuilds:\n${allowed.join('')}`)

  await asUser(app, 'npx', ...PNPM, 'add', ...PACKAGES.map((name) => `${url}#path:/packages/${name}`))
  await compile(app)

  expect(await start(app)).toEqual(EXPECTED_RUN)
})
