import { describe, expect, it } from 'vitest'
import {
  ConnectionError,
  createClient,
  createGatewayClient,
  defineApi,
  DefinitionError,
  endpoint,
  InputError,
  ServerError,
} from '../../src/index.ts'
import { clientFor, WAYS } from '../support/both-ways.ts'
import { failureOf, gate, serve } from '../support/server.ts'

const shop = defineApi({
  name: 'shop',
  endpoints: {
    me: endpoint({ method: 'GET', path: '/me' }),
    clear: endpoint({ method: 'DELETE', path: '/cart' }),
  },
})

describe.each(WAYS)('a call made %s', (way) => {
  async function start() {
    const server = await serve(() => ({ id: 1 }))
    return { server, client: await clientFor(way, shop, server.url) }
  }

  it.each([
    ['signal', { signal: new AbortController() }, 'must be an AbortSignal'],
    ['deadline', { deadline: -1 }, '"deadline" must be a positive number'],
    ['retry', { retry: { attempts: 0 } }, '"retry.attempts" must be a number from 1'],
    ['retry', { retry: { atempts: 2 } }, '"atempts" is not one of attempts'],
    ['headers.x-token', { headers: { 'x-token': Promise.resolve('a') } }, 'must be text or a number'],
    ['headers.x-token', { headers: { 'x-token': () => 'a' } }, 'must be text or a number'],
  ])('names %s as the mistake in %o, and sends nothing', async (field, options, message) => {
    const { client, server } = await start()
    const error = await failureOf(client.me(options))
    expect(error).toBeInstanceOf(InputError)
    expect(error).toMatchObject({ operation: 'me', message: expect.stringContaining(message) })
    expect(Object.keys(error.fieldErrors)).toEqual([field])
    expect(server.requests).toEqual([])
  })

  it.each([
    ['next(request)', (_, next) => next()],
    ['must return the response', (request, next) => next(request).then(() => {})],
  ])('tells a forgetful middleware: %s', async (advice, middleware) => {
    const { client } = await start()
    const error = await failureOf(client.me({ middleware: [middleware] }))
    expect(error).toBeInstanceOf(DefinitionError)
    expect(error.message).toContain(advice)
  })

  it('leaves out a header that is null, as Headers.get() gives for an absent one', async () => {
    const { client } = await start()
    let sent
    const middleware = [(request, next) => next((sent = request))]
    await client.$with({ headers: { 'x-a': '1', 'x-b': '2' } }).me({ headers: { 'x-a': null }, middleware })
    expect(sent.headers).toMatchObject({ 'x-b': '2' })
    expect(sent.headers).not.toHaveProperty('x-a')
  })
})

describe('a sender that ignores its signal and ends after the time-out', () => {
  const settings = { timeout: 200, retry: { attempts: 2, backoff: 'immediate', when: () => true } } as const
  const refused = () => Promise.resolve(400)
  const neverLeft = () => Promise.reject(new ConnectionError('refused', { sent: false }))
  const directly = (send) =>
    createClient(shop, {
      ...settings,
      baseUrl: 'https://shop.test',
      transport: { send: async () => ({ status: await send() }) },
    })
  const throughGateway = (send) =>
    createGatewayClient(shop, {
      ...settings,
      url: 'https://app.test/shop',
      fetch: async () => new Response(null, { status: await send() }),
    })

  it.each([
    ['a refusal', directly, refused],
    ['no connection', directly, neverLeft],
    ["a gateway's refusal", throughGateway, refused],
  ])('does not hide by %s that the next attempt may have written', async (_, connect, late) => {
    const second = gate()
    let attempts = 0
    const client = connect(async () => {
      if (++attempts === 1) return second.opened.then(late)
      second.open()
      await new Promise(setImmediate)
      return 500
    })
    const [paths, statuses] = [[], []]
    client.$on('invalidate', (event) => paths.push(...event.paths))
    client.$on('response', ({ status }) => statuses.push(status))
    await expect(client.clear()).rejects.toThrow(ServerError)
    expect({ paths, statuses }).toEqual({ paths: ['/cart'], statuses: [500] })
  })
})
