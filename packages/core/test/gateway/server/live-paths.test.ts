import { expect, test } from 'vitest'
import { z } from 'zod'
import { defineApi, endpoint, entity, hasMany, resource } from '../../../src/index.ts'
import { liveNarrowing } from '../../../src/internal/gateway.ts'

const Item = entity({ name: 'Item', fields: { id: z.string() } })
const get = <const Path extends string>(path: Path) => endpoint({ method: 'GET', path })
const api = defineApi({
  name: 'blog',
  resources: {
    posts: resource({
      path: '/posts',
      entity: Item,
      actions: {
        secretStats: get('/posts/secret-stats'),
        audit: get('/posts/{id}/audit'),
        history: get('/posts/{id}:history'),
        purge: endpoint({ method: 'POST', path: '/posts/purge' }),
      },
    }),
    comments: resource({ path: '/comments', entity: Item }),
    salaries: resource({ path: '/salaries', entity: Item }),
  },
  endpoints: { file: get('https://files.internal/files/{name}.json'), pair: get('/{a}/{b}/{c}') },
  relations: { posts: { comments: hasMany('comments', { path: '/posts/{id}/comments' }) } },
})

function told(path: string, exposure: object = {}, exact = false) {
  const narrow = liveNarrowing(api, { expose: { posts: ['list', 'get'], salaries: ['create'] }, ...exposure })
  return narrow({ path, exact }, ['https://api.internal/v1']).map((sent) => sent.path)
}

test.each([
  ['/', ['/posts', '/posts/*']],
  ['/*', ['/posts', '/posts/*']],
  ['/posts', ['/posts', '/posts/*']],
  ['/posts/7', ['/posts/7']],
  ['/*/7', ['/posts/7']],
  ['/posts/a%2Fb?token=secret', ['/posts/a%2Fb']],
  [`/posts/${'x'.repeat(300)}`, ['/posts/*']],
  ['/salaries', []],
  ['/posts/7/audit', []],
  ['/posts/secret-stats', []],
  ['/posts/Secret-Stats', []],
  ['/posts/7:history', []],
  ['/posts/purge', ['/posts/*']],
  ['https://api.internal/v1/posts/7', ['/posts/7']],
  ['https://other.internal/posts/7', []],
])('%.40s is told as %j', (path, expected) => {
  expect(told(path)).toEqual(expected)
})

test('an exact path leaves the items under it alone', () => {
  expect(told('/posts', {}, true)).toEqual(['/posts'])
})

test('an includable read counts, also under the path of a relation', () => {
  const exposure = { includable: [api.comments.list] }
  expect(told('/comments', exposure)).toEqual(['/comments'])
  expect(told('/posts/7', exposure)).toEqual(['/posts/7', '/posts/7/comments'])
})

test('no host is told, whether of an exposed read or in the place of a parameter', () => {
  expect(told('https://files.internal/files/a.json', { expose: { file: true } })).toEqual([
    '/*/*/files/a.json',
  ])
  expect(told('/', { expose: { file: true } })).toEqual(['/*/*/files/*'])
  expect(told('https://other.internal/x', { expose: { pair: true } })).toEqual([])
})
