// @vitest-environment jsdom
import {
  dehydrate,
  type DehydratedState,
  hydrate,
  HydrationBoundary,
  IsRestoringProvider,
  keepPreviousData,
  onlineManager,
  QueryClient,
  QueryClientProvider,
} from '@tanstack/react-query'
import { act, render, waitFor } from '@testing-library/react'
import { StrictMode } from 'react'
import { describe, expect, onTestFinished, test } from 'vitest'
import {
  deserializeData,
  resourceQuery,
  RestwrightProvider,
  serializeData,
  setQueryUser,
  useInfiniteResource,
  useResource,
  useResourceMutation,
} from '../../src/index.ts'
import { setUp } from '../support/app.tsx'
import { blog } from '../support/blog.ts'

const TIMES = ['before the provider', 'after the provider', 'in a boundary'] as const

/** One load of the page. A persister restores with `hydrate`, and saves with `dehydrate` on each event of a cache. */
function load(user: string | null, text = '{}', when: (typeof TIMES)[number] = 'after the provider') {
  const app = setUp()
  const stored = JSON.parse(text) as DehydratedState
  const queryClient = new QueryClient({
    defaultOptions: { queries: { staleTime: Infinity }, hydrate: { deserializeData } },
  })
  const frames: unknown[] = []
  const saves: string[] = []
  const save = () => saves.push(JSON.stringify(dehydrate(queryClient)))
  queryClient.getQueryCache().subscribe(save)
  const useScreen = () => ({
    title: useResource(blog.posts, 1, { placeholderData: keepPreviousData }).data?.title,
    list: useResource(blog.posts).data?.items.length,
    pages: useInfiniteResource(blog.posts).data?.pages.length,
    create: useResourceMutation(blog.posts, 'create', { optimistic: true, mutationKey: ['own'] }),
    update: useResourceMutation(blog.posts, 'update', { optimistic: true }),
    remove: useResourceMutation(blog.posts, 'delete', { optimistic: true }),
  })
  const screen = {} as ReturnType<typeof useScreen>
  function Screen() {
    frames.push(Object.assign(screen, useScreen()).title)
    return null
  }
  if (when === 'before the provider') hydrate(queryClient, stored)
  const tree = (isRestoring: boolean) => (
    <StrictMode>
      <QueryClientProvider client={queryClient}>
        <RestwrightProvider clients={[app.client]} user={user}>
          <HydrationBoundary state={when === 'in a boundary' ? stored : undefined}>
            <IsRestoringProvider value={isRestoring}>
              <Screen />
            </IsRestoringProvider>
          </HydrationBoundary>
        </RestwrightProvider>
      </QueryClientProvider>
    </StrictMode>
  )
  const { rerender } = render(tree(when === 'after the provider'))
  if (when === 'after the provider') act(() => hydrate(queryClient, stored))
  rerender(tree(false))
  const loaded = () => waitFor(() => expect(screen).toMatchObject({ title: 'Post 1', list: 2, pages: 1 }))
  return { ...app, queryClient, frames, saves, screen, loaded }
}

const KEY = '["restwright","blog","posts","1",{"kind":"get","operation":"posts.get","params":["1"]}]'
const sample = (mark: string) =>
  `{"mutations":[],"queries":[{"queryKey":${KEY},"queryHash":${JSON.stringify(KEY)},"state":{"data":{"$restwright":1,"data":{"id":1,"title":"Stored"}},"dataUpdateCount":1,"dataUpdatedAt":1767225600000,"error":null,"errorUpdateCount":0,"errorUpdatedAt":0,"fetchFailureCount":0,"fetchFailureReason":null,"fetchMeta":null,"isInvalidated":false,"status":"success","fetchStatus":"idle"${mark}}}]}`
const VERSION_1 = sample('')
const VERSION_2 = sample(',"restwright":{"v":2,"user":"ann"}')

describe.each(TIMES)('data that is restored %s', (when) => {
  test.each([VERSION_1, VERSION_2])(
    'opens for its user, and is stored again as theirs (%#)',
    async (text) => {
      const { frames, queryClient } = load('ann', text, when)
      await waitFor(() => expect(frames).toContain('Stored'))
      expect(dehydrate(queryClient).queries[0]!.state).toMatchObject({ restwright: { v: 2, user: 'ann' } })
    },
  )

  test.each([
    ['another user', 'bob', VERSION_2],
    ['a visitor', null, VERSION_2],
    ['anyone, in a later version', 'ann', sample(',"restwright":{"v":3,"user":"ann"}')],
  ])('shows in no render for %s', async (_name, user, text) => {
    const { frames, loaded, saves } = load(user, text, when)
    await loaded()
    expect(frames).not.toContain('Stored')
    expect(saves.at(-1)).not.toContain('Stored')
  })
})

test('what one page load stores is not shown to the next user', async () => {
  const ann = load('ann')
  await ann.loaded()
  const text = ann.saves.at(-1)!.replaceAll('Post 1', 'Secret')
  const bob = load('bob', text, 'before the provider')
  await bob.loaded()
  expect(bob.frames).not.toContain('Secret')
  expect(load('ann', text, 'before the provider').frames[0]).toBe('Secret')
})

test.each(['done', 'pending'])("a server's prefetch that is %s opens for its user alone", async (stage) => {
  const { queryKey } = resourceQuery(setUp().client.posts, 1)
  const server = new QueryClient()
  setQueryUser(server, 7)
  const prefetch = server.prefetchQuery({ queryKey, queryFn: async () => ({ title: 'Secret' }) as never })
  if (stage === 'done') await prefetch
  const state = dehydrate(server, { shouldDehydrateQuery: () => true })
  const seenBy = async (user: string) => {
    const browser = new QueryClient()
    setQueryUser(browser, user)
    hydrate(browser, state)
    await waitFor(() => expect(browser.isFetching()).toBe(0))
    return browser.getQueryData(queryKey)?.title
  }
  expect([await seenBy('7'), await seenBy('8')]).toEqual(['Secret', undefined])
})

test('no guess is stored, and a write that waits is restored for its user alone', async () => {
  const { screen, loaded, saves, queryClient } = load('ann')
  await loaded()
  const confirmed = () => JSON.stringify(dehydrate(queryClient).queries.map(({ state }) => state.data))
  const before = confirmed()
  onTestFinished(() => onlineManager.setOnline(true))
  act(() => onlineManager.setOnline(false))
  act(() => {
    screen.create.mutate({ values: { title: 'Guess' } })
    screen.update.mutate({ id: 1, values: { title: 'Guess' } })
    screen.remove.mutate({ id: 2 })
  })
  await waitFor(() => expect(screen).toMatchObject({ title: 'Guess', remove: { isPaused: true } }))
  expect(confirmed()).toBe(before)
  expect(JSON.stringify(dehydrate(queryClient, { serializeData }).queries)).not.toContain('Guess')
  expect(JSON.stringify(saves.map((text) => JSON.parse(text).queries))).not.toContain('Guess')

  const text = JSON.stringify(dehydrate(queryClient))
  const writesOf = (user: string) => load(user, text).queryClient.getMutationCache().getAll().length
  expect([writesOf('ann'), writesOf('bob')]).toEqual([3, 0])
})
