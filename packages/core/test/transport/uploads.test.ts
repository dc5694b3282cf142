import { createReadStream, openAsBlob } from 'node:fs'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { PassThrough, Readable } from 'node:stream'
import { expect, it, onTestFinished } from 'vitest'
import { bearer, InputError, ServerError, UnauthorizedError } from '../../src/index.ts'
import { failureOf, reply, serve } from '../support/server.ts'
import { eventually, onBothTransports, serveRaw } from './support.ts'

const put = { method: 'PUT', path: '/' }
const auth = () => {
  let token = 'old'
  return bearer({ getToken: () => token, refreshToken: async () => (token = await Promise.resolve('new')) })
}
const refusingOnce = (status: number) => {
  let count = 0
  return serve((_, response) => reply(response, count++ === 0 ? status : 200, {}))
}

onBothTransports('an upload', (connect) => {
  it.each([
    ['Node', () => Readable.from(['a', Buffer.from('é')])],
    ['web', () => new Blob(['aé']).stream()],
  ])('sends a %s stream in chunks, or with its length', async (_, make) => {
    const server = await serve(() => ({}))
    const client = connect(server.url)
    await client.$raw({ ...put, body: make() })
    await client.$raw({ ...put, body: make(), headers: { 'Content-Length': 3 } })
    expect(server.requests).toMatchObject([
      { text: 'aé', headers: { 'transfer-encoding': 'chunked' } },
      { text: 'aé', headers: { 'content-length': '3' } },
    ])
  })

  it.each([
    [503, ServerError],
    [401, UnauthorizedError],
  ])('throws the first %i for a stream', async (status, type) => {
    const server = await refusingOnce(status)
    const call = connect(server.url, { auth: auth() }).$raw({ ...put, body: Readable.from(['data']) })
    expect(await failureOf(call)).toBeInstanceOf(type)
    expect(server.requests).toHaveLength(1)
  })

  it.each([503, 401])('makes the stream anew from a factory after a %i', async (status) => {
    const server = await refusingOnce(status)
    await connect(server.url, { auth: auth() }).$raw({ ...put, body: () => Readable.from(['data']) })
    expect(server.requests.map(({ text }) => text)).toEqual(['data', 'data'])
  })

  it('never sends a used stream as an empty body', async () => {
    const server = await refusingOnce(503)
    const stream = Readable.from(['data'])
    expect(await failureOf(connect(server.url).$raw({ ...put, body: () => stream }))).toBeInstanceOf(
      InputError,
    )
    expect(server.requests).toHaveLength(1)
  })

  it('fails once, with the cause, when the source fails', async () => {
    const server = await serve(() => ({}))
    const cause = new Error('disk gone')
    let made = 0
    async function* body() {
      made++
      yield 'half'
      throw cause
    }
    const error = await failureOf(connect(server.url).$raw({ ...put, body }))
    expect(error.cause).toBe(cause)
    expect([made, server.requests.length]).toEqual([1, 0])
  })

  it('reports a file that is missing, or changes before it is sent', async () => {
    const folder = await mkdtemp(join(tmpdir(), 'upload-'))
    onTestFinished(() => rm(folder, { recursive: true }))
    const path = join(folder, 'file')
    const client = connect((await serve(() => ({}))).url)
    expect((await failureOf(client.$raw({ ...put, body: createReadStream(path) }))).cause.code).toBe('ENOENT')
    await writeFile(path, 'one')
    const file = await openAsBlob(path)
    await writeFile(path, 'changed')
    const error = await failureOf(client.$raw({ ...put, body: { file }, bodyFormat: 'multipart' }))
    expect(error.cause.name).toBe('NotReadableError')
  })

  it.each([
    [2, 'longer'],
    [9, 'shorter'],
  ])('refuses a stream that is not %i bytes as stated', async (length, word) => {
    const server = await serve(() => ({}))
    const call = connect(server.url).$raw({
      ...put,
      body: Readable.from(['data']),
      headers: { 'content-length': length },
    })
    expect((await failureOf(call)).message).toContain(`${word} than its content-length`)
    expect(server.requests).toEqual([])
  })

  it('destroys a stream that the API refuses early, or that cannot connect', async () => {
    const server = await serveRaw((_, response) => reply(response, 413, {}))
    const gone = await serve(() => ({}))
    await gone.stop()
    for (const [url, code] of [
      [server.url, { status: 413 }],
      [gone.url, { code: 'CONNECTION' }],
    ] as const) {
      const body = new PassThrough()
      body.write('start')
      expect(await failureOf(connect(url).$raw({ ...put, body }))).toMatchObject(code)
      expect(body.destroyed).toBe(true)
    }
  })

  it('does not end the body of an aborted upload as if it were whole', async () => {
    const controller = new AbortController()
    let complete: boolean | undefined
    const server = await serveRaw((request) => {
      request.once('data', () => controller.abort()).on('close', () => (complete = request.complete))
    })
    let cancelled = false
    const body = new ReadableStream({
      start: (queue) => queue.enqueue('a'),
      cancel: () => void (cancelled = true),
    })
    const error = await failureOf(connect(server.url).$raw({ ...put, body, signal: controller.signal }))
    expect(error).toBe(controller.signal.reason)
    await eventually(() => expect({ complete, cancelled }).toEqual({ complete: false, cancelled: true }))
  })

  it('reports progress in steps up to the total', async () => {
    const server = await serve(() => ({}))
    const steps: unknown[] = []
    const total = 150_000
    await connect(server.url).$raw({
      ...put,
      body: new Uint8Array(total),
      onUploadProgress: (step) => steps.push(step),
    })
    expect(steps).toEqual([65_536, 131_072, total].map((loaded) => ({ loaded, total })))
    expect(server.requests[0]!.headers['content-length']).toBe('150000')
  })
})
