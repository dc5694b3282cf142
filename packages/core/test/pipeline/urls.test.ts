import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { bearer, defineApi, endpoint, fetchTransport, InputError } from '../../src/index.ts'
import { clientOf, connect } from '../support/blog.ts'
import { failureOf, serve } from '../support/server.ts'

const api = defineApi({ name: 'a', endpoints: { item: endpoint({ method: 'GET', path: '/items/{id}' }) } })

describe.each([
  ['undici', undefined],
  ['fetch', fetchTransport()],
])('URLs on %s', (_, transport) => {
  it.each([
    ['/v2', '/posts', undefined, '/v2/posts'],
    ['/v2/', '/posts', undefined, '/v2/posts'],
    ['/v2', 'posts', undefined, '/v2/posts'],
    ['/v2/', 'posts', undefined, '/v2/posts'],
    ['/v2', '', { a: 1 }, '/v2?a=1'],
    ['/v2/', '', { a: 1 }, '/v2?a=1'],
    ['/v2', '/', { a: 1 }, '/v2/?a=1'],
    ['', '', undefined, '/'],
    ['/v2?k=1', '/x', { b: 2 }, '/v2/x?k=1&b=2'],
    ['', '/x?a=1', { b: 2 }, '/x?a=1&b=2'],
    ['', '/x', { a: 0, b: false, c: '', d: undefined, e: null }, '/x?a=0&b=false&c=&e='],
    ['', '/x', { q: 'a&b=c #d+' }, '/x?q=a%26b%3Dc%20%23d%2B'],
    ['', '/café au lait/a%20b', undefined, '/caf%C3%A9%20au%20lait/a%20b'],
  ])('base %j, path %j and query %j give %s', async (base, path, query, expected) => {
    const server = await serve(() => ({}))
    await clientOf(api, server.url + base, { transport }).$raw({ path, query })
    expect(server.requests[0].url).toBe(expected)
  })

  it('keeps any text of a parameter inside its segment', async () => {
    const { client, server } = await connect(
      api,
      ({ url }) => url.split('/').slice(1).map(decodeURIComponent),
      { transport },
    )
    await client.item({ params: { id: 'a/b?c' } })
    expect(server.requests[0].url).toBe('/items/a%2Fb%3Fc')
    const ids = fc.string({ unit: 'binary', minLength: 1 }).filter((id) => !/^\.\.?$/.test(id))
    await fc.assert(
      fc.asyncProperty(ids, async (id) => {
        expect(await client.item({ params: { id } })).toEqual(['items', id])
      }),
      { seed: 1, numRuns: 50, examples: [['%2e%2e'], ['../..'], ['a\\b'], ['#']] },
    )
  })
})

it.each(['..', '.', '', undefined, null, Number.NaN, {}, 2 ** 60, '\ud800'])(
  'refuses the parameter %j',
  async (id) => {
    const { client, server } = await connect(api, () => ({}))
    const error = await failureOf(client.item({ params: { id } }))
    expect(error).toBeInstanceOf(InputError)
    expect(error).toMatchObject({
      operation: 'item',
      method: 'GET',
      fieldErrors: { id: [expect.any(String)] },
    })
    expect(server.requests).toEqual([])
  },
)

it('says which parameter is missing for which path', async () => {
  const { client } = await connect(api, () => ({}))
  await expect(client.item()).rejects.toThrow('a.item: "id" is missing for /items/{id}')
})

it.each(['/../admin', '/a/%2E%2e/b', '..'])('refuses the path %s', async (path) => {
  const { client } = await connect(api, () => ({}))
  await expect(client.$raw({ path })).rejects.toThrow(InputError)
})

describe('a path on another origin', () => {
  const options = { auth: bearer('secret'), headers: { 'X-Api-Key': 'key', 'x-plain': '1' } }

  it('is refused', async () => {
    const other = await serve(() => ({}))
    const { client } = await connect(api, () => ({}), options)
    await expect(client.$raw({ path: `${other.url}/x` })).rejects.toThrow(InputError)
    await expect(client.$raw({ path: `${other.url.slice(5)}/x` })).rejects.toThrow(InputError)
    expect(other.requests).toEqual([])
  })

  it('gets no credentials when it is allowed', async () => {
    const other = await serve(() => ({}))
    const { client, server } = await connect(api, () => ({}), { ...options, allowedOrigins: [other.url] })
    await client.$raw({ path: `${other.url}/x` })
    await client.$raw({ path: `${server.url}/x` })
    expect(other.requests[0].headers['x-plain']).toBe('1')
    expect(JSON.stringify(other.requests[0].headers)).not.toMatch(/secret|key/)
    expect(server.requests[0].headers).toMatchObject({ authorization: 'Bearer secret', 'x-api-key': 'key' })
  })
})
