import { defineApi, endpoint, NotFoundError } from '@restwright/core'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { Gateway } from '../../src/index.ts'
import { PLATFORMS, startBlog, startGateway } from '../support/servers.ts'

const at = (path, method = 'GET', more = {}) => endpoint({ method, path, response: z.unknown(), ...more })
const exposeAll = (api) => ({
  expose: Object.fromEntries([...api.$api.operations.keys()].map((key) => [key, true])),
})

describe.each(PLATFORMS)('routes on %s', (platform) => {
  test('a fixed segment wins over a parameter, and is not taken for an item', async () => {
    const { client, upstream } = await startBlog(platform)
    upstream.answer = () => ({ body: { count: 3 } })
    expect(await client.posts.featured()).toEqual({ count: 3 })
    await expect(client.posts.get('featured')).rejects.toBeInstanceOf(NotFoundError)
  })

  test('odd ids survive', async () => {
    const { client, upstream } = await startBlog(platform)
    const ids = ['a/b?c', '100%', '%2F', 'é #;+', 'a..b', '007']
    for (const id of ids) await client.posts.get(id)
    expect(upstream.seen.map(({ url }) => url)).toEqual(ids.map((id) => `/posts/${encodeURIComponent(id)}`))
  })

  test('any path and method reaches the API as it was defined', async () => {
    const cases = [
      ['GET', '/files/{id}.json', '/files/a.b.json'],
      ['GET', '/files/{id}.xml', '/files/a.b.xml'],
      ['POST', '/jobs/{id}:cancel', '/jobs/a.b:cancel'],
      ['GET', '/items/{id}/', '/items/a.b/'],
      ['HEAD', '/items/{id}/', '/items/a.b/'],
      ['GET', '/rpc?action=get&id={id}', '/rpc?action=get&id=a.b'],
      ['GET', '/rpc?action=list', '/rpc?action=list'],
      ['GET', "/Users('{user-id}')/$count", "/Users('u')/$count"],
      ['GET', '/café/{id}/{id}', '/caf%C3%A9/a.b/a.b'],
      ['GET', '', '/'],
    ]
    const endpoints = Object.fromEntries(
      cases.map(([method, path], index) => [`e${index}`, at(path, method)]),
    )
    const api = defineApi({ name: 'odd', endpoints })
    const { client, upstream } = await startGateway(platform, api, exposeAll(api))
    for (const name of Object.keys(endpoints)) await client[name]({ params: { id: 'a.b', 'user-id': 'u' } })
    expect(upstream.seen.map(({ method, url }) => [method, url])).toEqual(cases.map(([m, , url]) => [m, url]))
  })

  test('an absolute URL is served too', async () => {
    const api = defineApi({ name: 'cdn', endpoints: { file: at('https://cdn.example/files/{id}') } })
    const transport = { send: async ({ url }) => ({ status: 200, body: JSON.stringify({ url }) }) }
    const options = { transport, allowedOrigins: ['https://cdn.example'] }
    const { client } = await startGateway(platform, api, exposeAll(api), options)
    expect(await client.file({ params: { id: 1 } })).toEqual({ url: 'https://cdn.example/files/1' })
  })

  test('a parameter in the query part cannot spell another operation', async () => {
    const api = defineApi({
      name: 'rpc',
      endpoints: { run: at('/rpc?do={name}'), purge: at('/rpc?do=purge') },
    })
    const { client, upstream } = await startGateway(platform, api, { expose: { run: true } })
    await expect(client.run({ params: { name: 'purge' } })).rejects.toBeInstanceOf(NotFoundError)
    await client.run({ params: { name: 'list' } })
    expect(upstream.seen.map(({ url }) => url)).toEqual(['/rpc?do=list'])
  })

  test('a body and a result need not be objects', async () => {
    const api = defineApi({ name: 'echo', endpoints: { echo: at('/echo', 'POST', { body: z.unknown() }) } })
    const { client, upstream } = await startGateway(platform, api, exposeAll(api))
    upstream.answer = ({ body }) => ({ body: JSON.stringify(body) })
    for (const body of ['text', 0, false, [1], { $value: 1 }, { $date: 'x' }]) {
      expect(await client.echo({ body })).toEqual(body)
    }
  })
})

test('two exposed operations on one method and path are refused at once', () => {
  const api = defineApi({ name: 'twins', endpoints: { one: at('/a/{id}'), two: at('/A/{slug}/') } })
  expect(() => Gateway(api, exposeAll(api))).toThrow(/twins gateway: one and two would both be GET/)
  expect(() => Gateway(api, { expose: { one: true } })).not.toThrow()
})
