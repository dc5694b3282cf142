// @vitest-environment jsdom
import { onlineManager, useQuery } from '@tanstack/react-query'
import { act, waitFor } from '@testing-library/react'
import { expect, onTestFinished, test } from 'vitest'
import {
  isOptimistic,
  type Optimistic,
  resourceQuery,
  useInfiniteResource,
  useResource,
  useResourceMutation,
} from '../../src/index.ts'
import { forumApp, summary } from '../support/forum-app.tsx'
import { forum } from '../support/forum.ts'

const START = 'One,Two,Three/3'
const add = (title: string, authorId = 1) => ({ values: { title, authorId } })

/** A list, the writes, and whatever else a test reads. `frames` holds each state that the list was rendered in. */
async function screen<More>(
  useMore: (app: ReturnType<typeof forumApp>) => More = () => undefined as More,
  optimistic: Optimistic<typeof forum.topics, { values: { title: string } }> = true,
) {
  const app = forumApp()
  const frames: unknown[] = []
  const result = app.render(() => {
    const page = useResource(forum.topics).data
    const list = summary(page)
    if (list && frames.at(-1) !== list) frames.push(list)
    return {
      list,
      items: page?.items,
      more: useMore(app),
      create: useResourceMutation(forum.topics, 'create', { optimistic }),
      update: useResourceMutation(forum.topics, 'update', { optimistic: true }),
      remove: useResourceMutation(forum.topics, 'delete', { optimistic: true }),
    }
  })
  const expectScreen = (expected: object) => waitFor(() => expect(result.current).toMatchObject(expected))
  const rests = () =>
    waitFor(() => expect(app.queryClient.isFetching() + app.queryClient.isMutating()).toBe(0))
  await expectScreen({ list: START })
  await rests()
  return { ...app, result, frames, expectScreen, rests }
}

test.each([
  ['A', 'One,Two,Three,B/4'],
  ['B', 'One,Two,Three,A/4'],
])('add A, add B, and %s fails first: each is undone alone', async (first, between) => {
  const { result, hold, expectScreen } = await screen()
  const gates = [hold('POST /topics'), hold('POST /topics')]
  act(() => result.current.create.mutate(add('A')))
  act(() => result.current.create.mutate(add('B')))
  await expectScreen({ list: 'One,Two,Three,A,B/5' })
  if (first === 'B') gates.reverse()
  gates[0]!.release(400)
  await expectScreen({ list: between })
  gates[1]!.release(400)
  await expectScreen({ list: START })
})

test('a created item is marked, has a temporary id, and never flickers', async () => {
  const { result, hold, expectScreen, rests, frames } = await screen()
  const [write, refetch] = [hold('POST /topics'), hold('GET /topics')]
  act(() => result.current.create.mutate(add('New')))
  await expectScreen({ items: { 3: { slug: 'new', text: '', createdAt: expect.any(Date) } } })
  expect(result.current.items![3]!.id).toBeLessThan(0)
  expect(result.current.items!.map(isOptimistic)).toEqual([false, false, false, true])
  write.release()
  await expectScreen({ items: { 3: { id: 4 } }, create: { isPending: true } })
  expect(result.current.items!.some(isOptimistic)).toBe(false)
  refetch.release()
  await rests()
  expect(frames).toEqual([START, 'One,Two,Three,New/4'])
})

test.each([false, true])(
  'a refetch in between neither wipes nor doubles a change (carried out: %s)',
  async (early) => {
    const { result, hold, client, topics, expectScreen, rests, frames } = await screen()
    const gates = [hold('POST /topics', { early }), hold('DELETE /topics/2', { early })]
    act(() => {
      result.current.create.mutate(add('New'))
      result.current.remove.mutate({ id: 2 })
    })
    await act(() => Promise.all(gates.map(({ reached }) => reached)))
    await expectScreen({ list: 'One,Three,New/3' })
    frames.length = 0
    topics.update(1, { title: 'Live' })
    await act(() => client.$invalidate('/topics'))
    await expectScreen({ list: 'Live,Three,New/3' })
    for (const { release } of gates) release()
    await rests()
    expect(frames.filter((frame) => frame !== 'One,Three,New/3')).toEqual(['Live,Three,New/3'])
  },
)

test('an update reaches detail, list and infinite queries, keeps relations, and is undone', async () => {
  const { result, hold, expectScreen } = await screen(({ client }) => [
    useQuery(resourceQuery(client.topics, 1, { include: ['author'] })).data,
    useInfiniteResource(forum.topics, { include: ['author'] }).data?.pages[0]!.items[0],
  ])
  const write = hold('PATCH /topics/1')
  const both = (title: string) =>
    [0, 1].map(() => ({ title, slug: title.toLowerCase(), author: { name: 'Ann' } }))
  act(() => result.current.update.mutate({ id: 1, values: { title: 'New' } }))
  await expectScreen({ list: 'New,Two,Three/3', more: both('New') })
  write.release(400)
  await expectScreen({ list: START, more: both('One') })
})

test('a failure with an unknown outcome is reported before the refetch lands', async () => {
  const { result, hold, expectScreen } = await screen()
  hold('PATCH /topics/1').release(500)
  const refetch = hold('GET /topics')
  act(() => result.current.update.mutate({ id: 1, values: { title: 'New' } }))
  await act(() => refetch.reached)
  await expectScreen({ list: START, update: { error: { status: 500 } } })
})

test('a created item goes only into lists that it belongs to, in their order', async () => {
  const { result, hold, expectScreen } = await screen(() =>
    [
      useResource(forum.topics, { where: { authorId: 1 }, orderBy: 'title' }),
      useResource(forum.topics, { where: { authorId: 2 } }),
      useResource(forum.topics, { query: { authorId: 1 } }),
      useResource(forum.topics, { query: { q: 'Tw' } }),
      useResource(forum.topics, { pageSize: 2 }),
      useResource(forum.topics, { pageSize: 2, page: 2 }),
    ].map(({ data }) => summary(data)),
  )
  hold('POST /topics')
  act(() => result.current.create.mutate(add('Plum')))
  await expectScreen({
    more: ['One,Plum,Two/3', 'Three/1', 'One,Two,Plum/3', 'Two/1', 'One,Two/4', 'Three,Plum/4'],
  })
})

test('a nested list gets the items of its own parent only', async () => {
  const { result, hold, expectScreen } = await screen(() => ({
    lengths: [1, 2].map(
      (authorId) => useResource(forum.userTopics, { params: { authorId } }).data?.items.length,
    ),
    create: useResourceMutation(forum.userTopics, 'create', { optimistic: true }),
  }))
  hold('POST /users/2/topics')
  act(() => result.current.more.create.mutate({ ...add('New', 2), params: { authorId: 2 } }))
  await expectScreen({ more: { lengths: [2, 2] } })
})

test('the app chooses the place, the relations and the searches', async () => {
  const { result, hold, expectScreen } = await screen(
    () => [
      useResource(forum.topics, { include: ['author'] }).data?.items[0]!.author.name,
      summary(useResource(forum.topics, { query: { q: 'Tw' } }).data),
    ],
    {
      item: { author: { id: 9, name: 'Me' }, views: 0n },
      position: 'start',
      matches: ({ q = '' }, { values }) => values.title.includes(q),
    },
  )
  hold('POST /topics')
  act(() => result.current.create.mutate(add('Twig', 9)))
  await expectScreen({ list: 'Twig,One,Two,Three/4', more: ['Me', 'Twig,Two/2'] })
})

test('an included relation comes from a sibling, and an item that lacks one stays out', async () => {
  const { result, hold, expectScreen } = await screen(() =>
    useResource(forum.topics, { include: ['author'] }).data?.items.map(({ author }) => author.name),
  )
  hold('POST /topics')
  hold('POST /topics')
  act(() => result.current.create.mutate(add('A', 2)))
  act(() => result.current.create.mutate(add('B', 9)))
  await expectScreen({ list: 'One,Two,Three,A,B/5', more: ['Ann', 'Ann', 'Bo', 'Bo'] })
})

test('an update takes an item out of a list that it no longer meets', async () => {
  const { result, hold, expectScreen } = await screen(() =>
    summary(useResource(forum.topics, { where: { authorId: 1 } }).data),
  )
  hold('PATCH /topics/1')
  act(() => result.current.update.mutate({ id: 1, values: { authorId: 2 } }))
  await expectScreen({ list: START, more: 'Two/1' })
})

test('a page that loads while a change is pending does not keep it', async () => {
  const { result, hold, expectScreen } = await screen(() => {
    const { data, fetchNextPage } = useInfiniteResource(forum.topics, { pageSize: 2 })
    return { feed: data && summary(...data.pages), fetchNextPage }
  })
  const write = hold('DELETE /topics/1')
  act(() => result.current.remove.mutate({ id: 1 }))
  await expectScreen({ more: { feed: 'Two/2' } })
  await act(() => result.current.more.fetchNextPage())
  await expectScreen({ more: { feed: 'Two|Three/2' } })
  write.release(400)
  await expectScreen({ more: { feed: 'One,Two|Three/3' } })
})

test('a cancelled fetch does not bring back a change that was undone', async () => {
  const { result, hold, expectScreen, client, queryClient } = await screen()
  const [write, refetch] = [hold('POST /topics'), hold('GET /topics')]
  act(() => result.current.create.mutate(add('A')))
  await expectScreen({ list: 'One,Two,Three,A/4' })
  await act(() => client.$invalidate('/topics').then(() => refetch.reached))
  write.release(400)
  await expectScreen({ list: START })
  await act(() => queryClient.cancelQueries())
  expect(summary(queryClient.getQueryData(resourceQuery(client.topics).queryKey))).toBe(START)
})

test('setQueryData during a change does not make the change last', async () => {
  const { result, hold, expectScreen, client, queryClient } = await screen()
  const write = hold('POST /topics')
  act(() => result.current.create.mutate(add('A')))
  await expectScreen({ list: 'One,Two,Three,A/4' })
  act(
    () =>
      void queryClient.setQueryData(resourceQuery(client.topics).queryKey, (page) => ({
        ...page!,
        items: page!.items.slice(1),
      })),
  )
  await expectScreen({ list: 'Two,Three,A/4' })
  write.release(400)
  await expectScreen({ list: 'Two,Three/3' })
})

test('a query that is not on screen keeps an accepted change, and stays stale', async () => {
  const { result, client, queryClient } = await screen()
  const detail = resourceQuery(client.topics, 1)
  await queryClient.prefetchQuery(detail)
  await act(() => result.current.update.mutateAsync({ id: 1, values: { title: 'New' } }))
  expect(queryClient.getQueryState(detail.queryKey)).toMatchObject({
    data: { title: 'New' },
    isInvalidated: true,
  })
})

test('offline, a change shows at once and is sent later', async () => {
  const { result, expectScreen, rests, sent, frames } = await screen()
  onTestFinished(() => onlineManager.setOnline(true))
  act(() => onlineManager.setOnline(false))
  act(() => result.current.create.mutate(add('A')))
  await expectScreen({ list: 'One,Two,Three,A/4', create: { isPaused: true } })
  expect(sent).not.toContain('POST /topics')
  act(() => onlineManager.setOnline(true))
  await rests()
  await expectScreen({ items: { 3: { id: 4 } } })
  expect(frames).toHaveLength(2)
})

test('an onMutate that throws undoes the change', async () => {
  const { result, expectScreen, sent } = await screen(() =>
    useResourceMutation(forum.topics, 'delete', {
      optimistic: true,
      onMutate: () => Promise.reject(new Error('no')),
    }),
  )
  act(() => result.current.more.mutate({ id: 1 }))
  await expectScreen({ list: START, more: { isError: true } })
  expect(sent).not.toContain('DELETE /topics/1')
})
