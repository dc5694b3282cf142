import { createClient, createGatewayClient, defineApi, resource } from '@restwright/core'
import { hashKey, QueryClient } from '@tanstack/react-query'
import { expect, test } from 'vitest'
import { endpointQuery, pathFilter, pathKey, resourceQuery } from '../../src/index.ts'
import { blog, Post } from '../support/blog.ts'

const client = createGatewayClient(blog, { url: '/api/blog' })
const hashOf = ({ queryKey }: { queryKey: readonly unknown[] }) => hashKey(queryKey)

test('a key is the API, the path and the details', () => {
  expect(resourceQuery(client.posts, { query: { q: 'x' } }).queryKey).toEqual([
    'restwright',
    'blog',
    'posts',
    { kind: 'list', operation: 'posts.list', query: { q: 'x' } },
  ])
  expect(resourceQuery(client.posts, 7).queryKey.slice(0, -1)).toEqual(pathKey(blog, '/posts/7'))
})

test('a bigint and its text give one key, on the server and in the browser', () => {
  const server = createClient(blog, { baseUrl: 'http://blog.test' })
  expect(hashOf(resourceQuery(server.userPosts, { params: { userId: 9007199254740993n } }))).toBe(
    hashOf(resourceQuery(client.userPosts, { params: { userId: '9007199254740993' } })),
  )
})

test('other APIs, clients, queries and pages have other keys', () => {
  const other = defineApi({ name: 'other', resources: { posts: resource({ path: '/posts', entity: Post }) } })
  const keys = [
    resourceQuery(client.posts),
    resourceQuery(client.posts, { page: 2 }),
    resourceQuery(client.posts, { query: { q: 'x' } }),
    resourceQuery(createGatewayClient(blog, { url: '/b', name: 'admin' }).posts),
    resourceQuery(createGatewayClient(other, { url: '/c' }).posts),
  ].map(hashOf)
  expect(new Set(keys).size).toBe(5)
})

test.each([
  ['/posts', {}, ['posts', 'posts/7', 'posts/own']],
  ['/posts', { exact: true }, ['posts']],
  ['/post', {}, []],
  ['/users/*/posts', {}, ['users/1/posts']],
  [['/stats', '/posts/7'], {}, ['posts/7', 'stats']],
])('pathFilter %s %o finds %j', (paths, options, expected) => {
  const queryClient = new QueryClient()
  for (const queryKey of [
    resourceQuery(client.posts).queryKey,
    resourceQuery(client.posts, 7).queryKey,
    resourceQuery(client.userPosts, { params: { userId: 1 } }).queryKey,
    endpointQuery(client.stats).queryKey,
    [...pathKey(blog, '/posts'), 'own'],
    ['restwright', 'other', 'posts', {}],
  ] as unknown[][]) {
    queryClient.setQueryData(queryKey, 1)
  }
  const found = queryClient.getQueryCache().findAll(pathFilter(blog, paths, options))
  const pathOf = (key: readonly unknown[]) =>
    key
      .slice(2)
      .filter((part) => typeof part === 'string')
      .join('/')
  expect(found.map(({ queryKey }) => pathOf(queryKey))).toEqual(expected)
})
