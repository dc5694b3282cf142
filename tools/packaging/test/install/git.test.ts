import { cpSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeEach, expect, inject, it } from 'vitest'
import { PACKAGES, ROOT } from '../../src/packages.ts'
import { compile, createApp, EXPECTED_RUN, NEST_12, PNPM, REACT, start, writeRoutes } from '../support/app.ts'
import { asUser, needNode20 } from '../support/node-20.ts'
import { run } from '../support/run.ts'

const GENERATED = new Set(['.git', '.turbo', 'dist', 'node_modules', 'tarballs'])

/** Commits the sources to a new repository, because the checkout may be shallow, or hold uncommitted changes. */
async function snapshot() {
  const folder = join(inject('scratch'), 'repository')
  cpSync(ROOT, folder, { recursive: true, filter: (file) => !GENERATED.has(basename(file)) })
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'].flatMap((s) => [
    '-c',
    s,
  ])
  for (const command of [['init'], ['add', '.'], ['commit', '--no-verify', '-m', 'Snapshot']]) {
    await run('git', [...settings, ...command], folder)
  }
  return folder
}

beforeEach(needNode20)

it('installs from a git URL, and reads, writes and invalidates', async () => {
  const url = `git+${pathToFileURL(await snapshot()).href}`
  const app = createApp('git', { type: 'module', dependencies: { ...NEST_12, ...REACT } })
  const allowed = PACKAGES.map((name) => `  '@restwright/${name}@${url}': true\n`)
  writeFileSync(join(app, 'pnpm-workspace.yaml'), `allowBuilds:\n${allowed.join('')}`)

  await asUser(app, 'npx', ...PNPM, 'add', ...PACKAGES.map((name) => `${url}#path:/packages/${name}`))
  await writeRoutes(app)
  await compile(app)

  expect(await start(app)).toEqual(EXPECTED_RUN)
})
