import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { mkdtemp, readdir, rm } from 'node:fs/promises'
import { createServer, request as httpRequest } from 'node:http'
import type { AddressInfo } from 'node:net'
import { tmpdir } from 'node:os'
import { json } from 'node:stream/consumers'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { z } from 'zod'
import { forwardBearer, type GatewayHandlerOptions } from '../../../src/gateway.ts'
import {
  bearer,
  belongsTo,
  type Client,
  type ClientOptions,
  createClient,
  createGatewayClient,
  defineApi,
  endpoint,
  entity,
  poll,
  resource,
} from '../../../src/index.ts'
import { failureOf, reply, type Route, serve } from '../../support/server.ts'

const Note = entity({ name: 'Note', fields: { id: z.number(), authorId: z.number().optional() } })
const Named = entity({ name: 'Named', fields: { id: z.number() } })

export const api = defineApi({
  name: 'desk',
  resources: {
    notes: resource({ path: '/notes', entity: Note }),
    salaries: resource({ path: '/salaries', entity: Named }),
    authors: resource({ path: '/authors', entity: Named }),
  },
  endpoints: {
    marker: endpoint({ method: 'GET', path: '/marker', auth: false }),
    hook: endpoint({ method: 'GET', path: '/hooks/{webhookToken}' }),
    start: endpoint({ method: 'POST', path: '/exports', job: poll({ interval: 5 }) }),
    ingest: endpoint({
      method: 'POST',
      path: '/ingest',
      bodyFormat: 'multipart',
      body: z.object({ files: z.array(z.file()) }),
      events: z.object({ hashes: z.array(z.string()) }),
    }),
  },
  relations: { notes: { author: belongsTo('authors', 'authorId') } },
})

export const expose = {
  notes: ['list', 'get', 'update'],
  salaries: ['get'],
  marker: true,
  hook: true,
  start: true,
  ingest: true,
} as const

export type Options = Pick<
  GatewayHandlerOptions<typeof api, any>,
  'expose' | 'limits' | 'live' | 'authorize' | 'includable'
>

interface Started {
  url: string
  server: Client<typeof api>
  close(): unknown
}

const patiently = { timeout: 30_000 }

/** Opens a live stream. `hear` invalidates, and returns the paths that came before a marker that everyone may read. */
export async function listenTo({ url, server }: Omit<Started, 'close'>, headers = {}) {
  const response = await fetch(`${url}/~live`, { headers })
  const reader = response.body!.pipeThrough(new TextDecoderStream()).getReader()
  onTestFinished(() => reader.cancel().catch(() => {}))
  await reader.read()
  return async function hear(...paths: string[]) {
    await server.$invalidate([...paths, '/marker'])
    let text = ''
    while (!text.includes('/marker')) {
      const { done, value } = await reader.read()
      if (done) return 'ended'
      text += value
    }
    return [...text.matchAll(/"path":"(?!\/marker)(.*?)"/g)].map((match) => match[1]!)
  }
}

/** That no host of a gateway exposes or loses data. */
export function safetySuite(host: (client: ClientOptions<typeof api>, options: Options) => Promise<Started>) {
  async function start(options: Partial<Options> = {}, settings = {}, route: Route = () => ({ id: 1 })) {
    const upstream = await serve(route)
    const started = await host(
      { baseUrl: upstream.url, retry: false, ...settings },
      { expose, live: true, ...options },
    )
    return { ...started, upstream, client: createGatewayClient(api, { url: started.url }) }
  }
  const allowing = (rule: NonNullable<Options['authorize']>): Partial<Options> => ({
    authorize: (call, request) => ['$live', 'marker'].includes(call.operation) || rule(call, request),
  })

  describe('a live stream', () => {
    it('has no path that authorize refuses, in a long burst too', async () => {
      const hear = await listenTo(await start(allowing(() => false)))
      expect(await hear('/notes/4711', '/')).toEqual([])
      expect(await hear(...Array.from({ length: 200 }, (_, id) => `/notes/${id}`))).toEqual([])
    })

    it('keeps the paths of an allow-list', async () => {
      const hear = await listenTo(await start(allowing(({ operation }) => operation === 'notes.get')))
      expect(await hear('/notes/4711', '/salaries/3')).toEqual(['/notes/4711'])
    })

    it('follows a rule about ids, and still tells of a change to all of them', async () => {
      const hear = await listenTo(
        await start(
          allowing(({ operation, input }) => operation === 'notes.get' && input.params.id === 'a é'),
        ),
      )
      expect(await hear('/notes/a%20%C3%A9', '/notes/2')).toEqual(['/notes/a%20%C3%A9'])
      expect(await hear('/notes')).toEqual(['/notes/*'])
    })

    it('has an includable path only for a caller who may read what includes it', async () => {
      const started = await start({
        includable: [api.authors.get],
        ...allowing(
          ({ included }, { headers }) => included || Boolean(headers.get?.('user') ?? headers.user),
        ),
      })
      expect(await (await listenTo(started))('/authors/3')).toEqual([])
      expect(await (await listenTo(started, { user: 'ann' }))('/authors/3')).toEqual(['/authors/3'])
    })

    it('has no secret that is part of a path', async () => {
      expect(await (await listenTo(await start()))('/hooks/s3cr3t')).toEqual(['/hooks/*'])
    })

    const forwarding = { auth: bearer(forwardBearer()) }
    const ann = { authorization: 'Bearer ann' }
    const perUser: Route = ({ url, headers }, response) =>
      reply(response, headers.authorization === ann.authorization ? Number(url.slice(-3)) : 401, { id: 1 })

    it('has no path for a caller without a token, or with one that the API rejects', async () => {
      const started = await start({}, forwarding, perUser)
      expect(await (await listenTo(started))('/notes/200', '/')).toEqual([])
      expect(started.upstream.requests).toEqual([])
      expect(await (await listenTo(started, { authorization: 'Bearer junk' }))('/notes/200')).toBe('ended')
    })

    it("names only the items that the API lets the caller's token read", async () => {
      const started = await start({}, forwarding, perUser)
      const hear = await listenTo(started, ann)
      expect(await hear('/notes/200', '/notes/403')).toEqual(['/notes/200'])
      expect([await hear('/notes/404'), await hear('/notes/500')]).toEqual([['/notes/*'], ['/notes/*']])
      expect(await hear('/notes/200')).toEqual(['/notes/200'])
      expect(started.upstream.requests).toHaveLength(4)
    })

    it("does not call the API where a filter decides, or with the server's own token", async () => {
      for (const started of [
        await start({ live: { filter: () => true } }, forwarding),
        await start({}, { auth: bearer(() => 'own') }),
      ]) {
        expect(await (await listenTo(started, ann))('/notes/7')).toEqual(['/notes/7'])
        expect(started.upstream.requests).toEqual([])
      }
    })
  })

  describe('an upload', () => {
    const limits = { uploadSize: 2 ** 26 }
    async function useOwnTemporaryFolder() {
      const folder = await mkdtemp(`${tmpdir()}/gateway-test-`)
      vi.stubEnv('TMPDIR', folder)
      onTestFinished(async () => {
        vi.unstubAllEnvs()
        await rm(folder, { recursive: true })
      })
      return () => readdir(folder)
    }

    it('arrives whole at an API that sends its response headers first', { timeout: 60_000 }, async () => {
      const leftOver = await useOwnTemporaryFolder()
      const hashOf = async (file: Blob) =>
        createHash('sha1')
          .update(await file.bytes())
          .digest('hex')
      // oxlint-disable-next-line typescript/no-misused-promises -- A failure in it fails the test.
      const upstream = createServer(async (request, response) => {
        response.writeHead(200, { 'content-type': 'application/x-ndjson' }).flushHeaders()
        const headers = { 'content-type': request.headers['content-type']! }
        const form = await new Response(Buffer.concat(await request.toArray()), { headers }).formData()
        const hashes = await Promise.all([...form.values()].map((file) => hashOf(file as Blob)))
        response.end(`${JSON.stringify({ hashes })}\n`)
      })
      await once(upstream.listen(0, '127.0.0.1'), 'listening')
      onTestFinished(() => upstream.close().closeAllConnections())
      const baseUrl = `http://127.0.0.1:${(upstream.address() as AddressInfo).port}`
      const { url } = await host({ baseUrl }, { expose, limits })
      const files = ['a', 'b'].map((name) => new File([Buffer.alloc(2 ** 24, name)], name))
      const hashes = await Promise.all(files.map(hashOf))
      for (const client of [createGatewayClient(api, { url }), createClient(api, { baseUrl })]) {
        const events: unknown[] = []
        for await (const event of await client.ingest({ body: { files } })) events.push(event)
        expect(events).toEqual([{ hashes }])
        await client.$close()
      }
      await expect.poll(leftOver, patiently).toEqual([])
    })

    it('that stalls is given up at the timeout, with its temporary file', async () => {
      const leftOver = await useOwnTemporaryFolder()
      const { url, upstream } = await start({ limits }, { timeout: 300 })
      const headers = {
        'content-type': 'application/vnd.restwright.upload',
        'restwright-operation': 'ingest',
      }
      const request = httpRequest(`${url}/ingest/~events`, { method: 'POST', headers }).on('error', () => {})
      onTestFinished(() => void request.destroy())
      const head = { body: { files: ['m'] }, files: [{ marker: 'm', name: 'a', type: '', size: 2 ** 22 }] }
      request.write(`${JSON.stringify(head)}\n${'x'.repeat(2 ** 21)}`)
      const [response] = await once(request, 'response')
      expect(await json(response)).toMatchObject({ code: 'TIMEOUT', sent: false })
      expect([await leftOver(), upstream.requests]).toEqual([[], []])
    })
  })

  describe('the error of an accepted job has written', () => {
    async function startJob(pollStatus = 202, options = {}) {
      const started = await start({}, {}, ({ method }, response) =>
        reply(response, method === 'POST' ? 202 : pollStatus, undefined, { location: '/exports/1' }),
      )
      const accepted = new Promise((resolve) => started.client.$on('response', resolve))
      const error = failureOf(started.client.start(options))
      await accepted
      return { ...started, error }
    }

    it('when the gateway is closed', async () => {
      const { close, error } = await startJob()
      await close()
      expect((await error).written).toBeDefined()
    })

    it('when the client is closed', async () => {
      const { client, error } = await startJob()
      await client.$close()
      expect((await error).written).toBeDefined()
    })

    it('when the call is aborted', async () => {
      const controller = new AbortController()
      const { error } = await startJob(202, { signal: controller.signal })
      controller.abort()
      expect(await error).toMatchObject({ name: 'AbortError', written: {} })
      expect(controller.signal.reason.written).toBeUndefined()
    })

    it.each([401, 404, 500])('when a poll gets %i', async (status) => {
      expect((await (await startJob(status)).error).written).toBeDefined()
    })
  })
}
