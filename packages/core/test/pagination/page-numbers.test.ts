import { expect, test } from 'vitest'
import { apiPost, blog, connect } from '../support/blog.ts'
import { reply } from '../support/server.ts'

/** An API of 25 posts that puts 10 on a page, whatever it is asked. */
function connectToPages() {
  const posts = Array.from({ length: 25 }, (_, index) => apiPost(index + 1))
  return connect(blog, ({ url }, response) => {
    const page = Number(/_page=(\d+)/.exec(url)![1])
    reply(response, 200, posts.slice(page * 10 - 10, page * 10), { 'x-total-count': '25' })
  })
}

test('a jump to a short page gives no page count that it cannot know, and an empty page ends the walk', async () => {
  const { client } = await connectToPages()
  const last = await client.posts.list({ page: 3 })
  expect([last.items.length, last.pageCount]).toEqual([5, undefined])
  expect(await client.posts.list({ after: last.next })).toEqual({ items: [], total: 25, page: 4 })
})

test('a jump to the last page of a known size has a page count and no next', async () => {
  const { client } = await connectToPages()
  const last = await client.posts.list({ page: 3, pageSize: 10 })
  expect([last.pageCount, last.next]).toEqual([3, undefined])
})

test('a walk reaches every item of an API that caps the size', async () => {
  const { client } = await connectToPages()
  const first = await client.posts.list({ pageSize: 50 })
  const second = await client.posts.list({ after: first.next })
  const third = await client.posts.list({ after: second.next })
  expect([first, second, third].flatMap(({ items }) => items)).toHaveLength(25)
  expect([first.pageCount, third.next]).toEqual([3, undefined])
})
