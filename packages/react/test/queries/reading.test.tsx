// @vitest-environment jsdom
import { createGatewayClient } from '@restwright/core'
import { hashKey } from '@tanstack/react-query'
import { act, render as mount, waitFor } from '@testing-library/react'
import { Suspense } from 'react'
import { expect, test } from 'vitest'
import {
  infiniteResourceQuery,
  pathFilter,
  resourceQuery,
  useInfiniteResource,
  useResource,
  useSuspenseResource,
} from '../../src/index.ts'
import { forumApp, summary } from '../support/forum-app.tsx'
import { forum, people } from '../support/forum.ts'

test('an infinite query loads page by page, apart from a plain query on its path', async () => {
  const { render } = forumApp()
  const result = render(() => ({
    plain: summary(useResource(forum.topics, { pageSize: 2, orderBy: 'title' }).data),
    feed: { ...useInfiniteResource(forum.topics, { pageSize: 2, orderBy: 'title', include: ['author'] }) },
    bare: useInfiniteResource(forum.topics, { pageSize: 2, orderBy: 'title' }).data?.pages.length,
  }))
  await waitFor(() => expect(result.current).toMatchObject({ feed: { hasNextPage: true }, bare: 1 }))
  await act(() => result.current.feed.fetchNextPage())
  await waitFor(() => expect(summary(...result.current.feed.data!.pages)).toBe('One,Three|Two/3'))
  expect(result.current.feed.data!.pages[1]!.items[0]!.author.name).toBe('Ann')
  expect(result.current).toMatchObject({ plain: 'One,Three/3', feed: { hasNextPage: false } })
})

test('a suspense read shows the fallback, then the item, and follows a write', async () => {
  const { wrapper, client } = forumApp()
  const Title = () => <>{useSuspenseResource(forum.topics, 1, { include: ['author'] }).data.author.name}</>
  const { container } = mount(
    <Suspense fallback="…">
      <Title />
    </Suspense>,
    { wrapper },
  )
  expect(container.textContent).toBe('…')
  await waitFor(() => expect(container.textContent).toBe('Ann'))
  await act(() => client.users.update(1, { name: 'Anna' }))
  await waitFor(() => expect(container.textContent).toBe('Anna'))
})

test('a write in another API refreshes the queries that include it, and no other', async () => {
  const { render, peopleClient, sent, queryClient } = forumApp()
  const result = render(() => [
    useResource(forum.topics, 1, { include: ['person'] }).data?.person.name,
    useResource(forum.topics, 2).data?.title,
  ])
  await waitFor(() => expect(result.current).toEqual(['Ann', 'Two']))
  expect(queryClient.getQueryCache().findAll(pathFilter(people, '/users/1'))).toHaveLength(1)
  expect(queryClient.getQueryCache().findAll(pathFilter(forum, '/users/1'))).toHaveLength(0)
  sent.length = 0
  await act(() => peopleClient.users.update(1, { name: 'Anna' }))
  await waitFor(() => expect(result.current[0]).toBe('Anna'))
  expect(sent).toEqual(['PATCH /users/1', 'GET /topics/1', 'GET /users/1'])
})

test('a direct and a gateway client give equal keys, whatever the order of include', () => {
  const { client } = forumApp()
  const gateway = createGatewayClient(forum, { url: '/api' })
  const where = { createdAt: { gt: new Date(0) }, views: 5n }
  for (const factory of [resourceQuery, infiniteResourceQuery] as (typeof infiniteResourceQuery)[]) {
    expect(hashKey(factory(client.topics, { where, include: ['author', 'person'] }).queryKey)).toBe(
      hashKey(factory(gateway.topics, { where, include: ['person', 'author'] }).queryKey),
    )
  }
})

test('one layer retries: a failing read makes 3 requests', async () => {
  const { render, state, sent, queryClient } = forumApp()
  const result = render(() => ({ ...useResource(forum.topics, 1) }))
  await waitFor(() => expect(result.current.isSuccess).toBe(true))
  queryClient.setDefaultOptions({ queries: { retry: 3, retryDelay: 0 } })
  state.down = true
  sent.length = 0
  await act(() => result.current.refetch())
  await waitFor(() => expect(result.current.error?.status).toBe(503))
  expect(sent).toHaveLength(3)
})

test('a refetch keeps the items that are equal, Dates and all', async () => {
  const { render, client } = forumApp()
  const result = render(() => useResource(forum.topics).data?.items)
  await waitFor(() => expect(result.current).toHaveLength(3))
  const [first, second] = result.current!
  await act(() => client.topics.update(2, { title: 'New' }))
  await waitFor(() => expect(result.current![1]!.title).toBe('New'))
  expect(result.current![0]).toBe(first)
  expect(result.current![1]!.createdAt).toBe(second!.createdAt)
})
