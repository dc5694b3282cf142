import { expect, test } from 'vitest'
import { bearer, defineApi, DefinitionError, endpoint, group, InputError, resource } from '../../src/index.ts'
import { clientOf, connect, Post } from '../support/blog.ts'
import { failureOf, serve } from '../support/server.ts'

const files = defineApi({
  name: 'files',
  resources: {
    posts: resource({
      path: '/posts',
      entity: Post,
      actions: group(
        { headers: { 'x-group': 'actions' } },
        { pin: endpoint({ method: 'POST', path: '/posts/pin' }) },
      ),
    }),
  },
  endpoints: {
    usage: endpoint({ method: 'GET', path: '/usage', cache: { ttl: 60_000 } }),
    ...group(
      {
        base: 'uploads',
        headers: { 'x-group': 'outer', 'x-kind': 'file' },
        unwrap: 'data',
        invalidates: ['/usage'],
      },
      {
        upload: endpoint({ method: 'POST', path: '/files', headers: { 'x-kind': undefined } }),
        ...group(
          { headers: { 'x-group': 'inner' } },
          { parts: endpoint({ method: 'GET', path: '/files', cache: { ttl: 60_000 } }) },
        ),
      },
    ),
  },
})

async function twoHosts() {
  const uploads = await serve(() => ({ data: 'stored' }))
  const options = { baseUrls: { uploads: `${uploads.url}/v2` }, auth: bearer('a-token') }
  return { uploads, ...(await connect(files, () => ({}), options)) }
}

test("a group's endpoints share its options and its base URL, and their own win", async () => {
  const { client, server, uploads } = await twoHosts()
  expect(await client.upload()).toBe('stored')
  await client.parts()
  await client.posts.pin()
  expect(uploads.lines()).toEqual(['POST /v2/files', 'GET /v2/files'])
  const seen = [...uploads.requests, ...server.requests].map(({ headers }) => [
    headers['x-group'],
    headers['x-kind'],
    headers.authorization,
  ])
  expect(seen).toEqual([
    ['outer', undefined, 'Bearer a-token'],
    ['inner', 'file', 'Bearer a-token'],
    ['actions', undefined, 'Bearer a-token'],
  ])
})

test('a write to the second host drops reads on both', async () => {
  const { client, server, uploads } = await twoHosts()
  const readBoth = () => Promise.all([client.usage(), client.parts()])
  await readBoth()
  await readBoth()
  await client.upload()
  await readBoth()
  expect(server.requests).toHaveLength(2)
  expect(uploads.lines()).toEqual(['GET /v2/files', 'POST /v2/files', 'GET /v2/files'])
})

test('a base that the client lacks is named, and a mistake in a group throws at once', async () => {
  const error = await failureOf(clientOf(files, 'http://files.test').upload())
  expect(error).toBeInstanceOf(InputError)
  expect(error.message).toContain('files.upload: the client\'s "baseUrls" has no "uploads"')
  expect(() => group({ timout: 1 } as object, {})).toThrow(DefinitionError)
})
