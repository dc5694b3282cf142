import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { rolldown } from 'rolldown'
import { beforeAll, beforeEach, describe, expect, inject, it } from 'vitest'
import { PACKAGES, publicEntries, readManifest } from '../../src/packages.ts'
import {
  compile,
  createApp,
  EXPECTED_RUN,
  NEST_12,
  nestApp,
  PNPM,
  REACT,
  start,
  writeRoutes,
} from '../support/app.ts'
import { asUser, hasNode20, needNode20 } from '../support/node-20.ts'

const OPTIONAL_PEERS = PACKAGES.flatMap((name) => Object.keys(readManifest(name).peerDependenciesMeta ?? {}))
const ENTRIES = PACKAGES.flatMap(publicEntries).map(({ specifier }) => specifier)
const NEED_A_PEER = ['@restwright/core/otel', '@restwright/core/redis', '@restwright/nest/terminus']

async function install(name: string, manifest: object, command: string[], entries: string[]) {
  const app = createApp(name, manifest)
  await asUser(app, command[0], ...command.slice(1), '--ignore-scripts', ...Object.values(inject('tarballs')))
  const source = entries.map((entry, index) => `export * as entry${index} from '${entry}'\n`).join('')
  writeFileSync(join(app, 'src/entries.ts'), source)
  await writeRoutes(app)
  await compile(app)
  return app
}

async function bundle(cwd: string, input: string) {
  const warnings: string[] = []
  const build = await rolldown({
    cwd,
    input,
    platform: 'browser',
    checks: { moduleLevelDirective: false },
    onLog: (_, { message }) => void warnings.push(message),
  })
  // As one chunk, so that what is loaded on first use is checked too.
  const [chunk] = (await build.generate({ codeSplitting: false })).output
  return { chunk, warnings }
}

beforeEach(needNode20)

describe('an ESM Nest 12 app without the optional peers', () => {
  let app: string

  beforeAll(async () => {
    const entries = ENTRIES.filter((entry) => !NEED_A_PEER.includes(entry))
    const manifest = { type: 'module', dependencies: { ...NEST_12, ...REACT } }
    if (hasNode20)
      app = await install('esm', manifest, ['npm', 'install', '--no-audit', '--no-fund'], entries)
  })

  it('reads, writes and invalidates', async () => {
    expect(await start(app)).toEqual(EXPECTED_RUN)
  })

  it('loads every entry that needs none of them', async () => {
    // React Query brings its core along.
    expect(OPTIONAL_PEERS.filter((peer) => existsSync(join(app, 'node_modules', peer)))).toEqual([
      '@tanstack/query-core',
    ])
    await expect(asUser(app, 'node', 'dist/entries.js')).resolves.toBe('')
  })

  it.each(['sdk', 'shop-sdk', 'hosts', 'page', 'lite-page'])(
    'names only public entries in %s.d.ts',
    (file) => {
      const declarations = readFileSync(join(app, `dist/${file}.d.ts`), 'utf8')
      const named = new Set(declarations.match(/(?<=["'])@restwright\/[^"']+/g))
      expect(named).toContain('@restwright/core')
      expect([...named].filter((name) => !ENTRIES.includes(name))).toEqual([])
    },
  )

  it('bundles a light page without the definition or its validator', async () => {
    const { chunk, warnings } = await bundle(app, 'dist/lite-page.js')
    expect(warnings).toEqual([])
    expect(chunk.imports).toEqual([])
    expect(chunk.moduleIds).toContain(join(app, 'dist/sdk.routes.js'))
    expect(chunk.moduleIds.filter((id) => /\/(zod|undici)\/|\/sdk\.js$/.test(id))).toEqual([])
  })

  it('bundles core and the hooks for a browser', async () => {
    const { chunk, warnings } = await bundle(app, 'dist/page.js')
    expect(warnings).toEqual([])
    expect(chunk.imports).toEqual([])
    expect(chunk.moduleIds.filter((id) => /undici|platform\//.test(id))).toEqual([
      join(app, 'node_modules/@restwright/core/dist/platform/web.js'),
    ])
  })
})

describe('a CommonJS Nest 11 app with the optional peers', () => {
  const dependencies = {
    ...nestApp('11.2.14'),
    ...REACT,
    '@nestjs/terminus': '11.1.1',
    '@opentelemetry/api': '1.10.0',
    '@redis/client': '6.4.0',
    jest: '30.5.2',
    'jest-environment-jsdom': '30.5.2',
    'oldest-typescript': 'npm:typescript@5.4.5',
  }
  let app: string

  beforeAll(async () => {
    // pnpm is much quicker with Jest's many packages, and hides any dependency that ours do not declare.
    if (hasNode20) app = await install('commonjs', { dependencies }, ['npx', ...PNPM, 'add'], ENTRIES)
  })

  it('reads, writes and invalidates, without require(esm)', async () => {
    expect(await start(app, '--no-experimental-require-module')).toEqual(EXPECTED_RUN)
  })

  it('type-checks with the oldest TypeScript that the README names', async () => {
    const tsc = 'node_modules/oldest-typescript/bin/tsc'
    await expect(asUser(app, 'node', tsc, '-p', '.', '--noEmit')).resolves.toBe('')
  })

  it.each([
    ['node', 'entries|mock'],
    ['jsdom', 'mock'],
  ])("passes its tests in Jest's %s environment", async (environment, files) => {
    const options = [
      '--config={"transform":{},"testRegex":"jest/.*cjs$"}',
      `--env=${environment}`,
      '--runInBand',
      '--no-cache',
      '--json',
    ]
    const report = JSON.parse(await asUser(app, 'node', 'node_modules/jest/bin/jest.js', ...options, files))
    expect(report).toMatchObject({ success: true, numPassedTestSuites: files.split('|').length })
  })
})
