import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { afterAll, beforeAll, expect, it } from 'vitest'
import { load, makeProject, typeErrors } from '../generate/support.ts'

const BIN = fileURLToPath(new URL('../../src/bin.ts', import.meta.url))

interface Started {
  readonly description: string
  readonly options?: object
  stop(): unknown
}

/** Imports the description that a real server serves, and gives its client with a cache. No read may drift. */
export function importing(start: () => Promise<Started>) {
  const project = makeProject()
  const live = { api: undefined as any, client: undefined as any, requests: 0 }
  const drifts: string[] = []
  let server: Started | undefined
  beforeAll(async () => {
    server = await start()
    await promisify(execFile)(process.execPath, [
      BIN,
      'import',
      server.description,
      '--out',
      join(project.dir, 'api'),
    ])
    const { api, createApiClient } = await load(join(project.dir, 'api'))
    Object.assign(live, { api, client: createApiClient({ cache: { ttl: 600_000 }, ...server.options }) })
    live.client.$on('request', () => live.requests++)
    live.client.$on('drift', ({ message }: any) => drifts.push(message))
  }, 120_000)
  afterAll(async () => {
    await live.client?.$close()
    await server?.stop()
    project.remove()
    if (drifts.length > 0) throw new Error(drifts.join('\n'))
  })

  it('has every operation, and compiles', async () => {
    const { operations } = JSON.parse(readFileSync(join(project.dir, 'api/report.json'), 'utf8'))
    expect(operations.filter(({ name }: any) => !live.api.$api.operations.has(name))).toEqual([])
    expect(await typeErrors(project.dir, "import './api/index.js'")).toBe('')
  }, 120_000)
  return live
}

export function failureOf(call: Promise<unknown>): Promise<any> {
  return call.then(
    () => Promise.reject(new Error('expected a failure')),
    (error: unknown) => error,
  )
}
