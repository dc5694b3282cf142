import { expect, test } from 'vitest'
import { parseEntry, serializeEntry } from '../../src/cache/entry-format.ts'
import { paginate } from '../../src/index.ts'
import { shop } from '../pagination/support.ts'
import { blog, blogRoute, connect } from '../support/blog.ts'

const ENTRY =
  '{"format":1,"version":"a,b","storedAt":1000,"expiresAt":61000,"status":200,"headers":{"content-type":"application/json"},"size":8,"body":"eyJpZCI6N30="}'

test('a cache entry of format 1 opens, and is written the same way', () => {
  const entry = parseEntry(ENTRY)!
  expect(entry).toMatchObject({ version: 'a,b', storedAt: 1000, expiresAt: 61_000, status: 200 })
  expect(new TextDecoder().decode(entry.body)).toBe('{"id":7}')
  expect(JSON.parse(serializeEntry(entry))).toEqual(JSON.parse(ENTRY))
})

test.each([
  ['of a later format', ENTRY.replace('"format":1', '"format":2')],
  ['with a shortened body', ENTRY.replace('N30=', '')],
  ['that is cut off', ENTRY.slice(0, 40)],
])('a cache entry %s is a miss', (_, stored) => {
  expect(parseEntry(stored)).toBeUndefined()
})

test('a stored "next" of version 1 resumes its walk', async () => {
  const { server, client } = await connect(blog, blogRoute)
  await client.posts.list({
    after:
      'eyJ2IjoxLCJvcGVyYXRpb24iOiJwb3N0cy5saXN0IiwicXVlcnkiOnsiYXV0aG9ySWQiOjF9LCJwYWdlU2l6ZSI6MTAsInN0YXRlIjpbMiwxMF19',
  })
  expect(server.lines()).toEqual(['GET /posts?author_id=1&_page=2&_limit=10'])
})

test('a stored "next" of version 1 with a signed link resumes its walk through a gateway', async () => {
  const options = { pageSecret: 'shared by all instances' }
  const { server, items } = await shop('through a gateway', paginate.link(), () => [], options)
  await items.list({
    after:
      'eyJ2IjoxLCJvcGVyYXRpb24iOiJpdGVtcy5saXN0IiwibGluayI6Ii4vbW9yZT9hZnRlcj1rIn0.dR88awjwPK09YLAQPRsOEBEcKYAekgwFWAmWHWoOW9Q',
  })
  expect(server.lines()).toEqual(['GET /more?after=k'])
})
