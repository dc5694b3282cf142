// @vitest-environment jsdom
import {
  dehydrate,
  HydrationBoundary,
  keepPreviousData,
  onlineManager,
  QueryClient,
  QueryClientProvider,
} from '@tanstack/react-query'
import { act, render, waitFor } from '@testing-library/react'
import { StrictMode } from 'react'
import { expect, onTestFinished, test } from 'vitest'
import {
  resourceQuery,
  RestwrightProvider,
  type RestwrightProviderProps,
  useDraft,
  useResource,
  useResourceMutation,
} from '../../src/index.ts'
import { forumApp, summary } from '../support/forum-app.tsx'
import { forum } from '../support/forum.ts'

type Props = Partial<RestwrightProviderProps> & { key?: string }

async function signedIn(first: Props) {
  const app = forumApp()
  const frames: string[] = []
  const useScreen = () => ({
    list: summary(useResource(forum.topics, { placeholderData: keepPreviousData }).data),
    draft: useDraft(forum.topics),
    create: useResourceMutation(forum.topics, 'create', { optimistic: true, mutationKey: ['own'] }),
  })
  const screen = {} as ReturnType<typeof useScreen>
  function Screen() {
    Object.assign(screen, useScreen())
    frames.push(JSON.stringify([screen.list, screen.draft.values.title, screen.create.variables]))
    return null
  }
  const tree = ({ key, ...props }: Props) => (
    <StrictMode>
      <QueryClientProvider client={app.queryClient}>
        <RestwrightProvider key={key} clients={[app.client]} {...props}>
          <Screen />
        </RestwrightProvider>
      </QueryClientProvider>
    </StrictMode>
  )
  const { rerender } = render(tree(first))
  await waitFor(() => expect(screen.list).toBe('One,Two,Three/3'))
  act(() => screen.draft.set('title', 'Secret'))
  function change(props: Props) {
    app.topics.update(1, { title: 'Theirs' })
    for (const id of [2, 3]) app.topics.delete(id)
    frames.length = 0
    rerender(tree(props))
  }
  return { ...app, screen, frames, change }
}

test.each<[string, Props, (app: Awaited<ReturnType<typeof signedIn>>) => Props]>([
  ['another user', { user: 'ann' }, () => ({ user: 'bo' })],
  ['signing out', { user: 'ann' }, () => ({ user: undefined })],
  ['a new provider for another user', { user: 'ann' }, () => ({ user: 'bo', key: 'new' })],
  ['another client, where no user is named', {}, ({ client }) => ({ clients: [client.$with({})] })],
])(
  'after %s, no render shows data, a draft, a pending change or a late answer',
  async (_name, first, next) => {
    const app = await signedIn(first)
    const [write, read] = [app.hold('POST /topics'), app.hold('GET /topics', { early: true })]
    await act(() => app.client.$invalidate('/topics').then(() => read.reached))
    act(() => app.screen.create.mutate({ values: { title: 'Secret', authorId: 1 } }))
    await waitFor(() => expect(app.screen.list).toContain('Secret'))
    app.change(next(app))
    read.release()
    await waitFor(() => expect(app.screen.list).toBe('Theirs/1'))
    await act(async () => write.release(400))
    expect(app.frames.join()).not.toMatch(/One|Secret/)
  },
)

test('a write that waits for the network is not sent for the next user', async () => {
  const { screen, change, sent, queryClient } = await signedIn({ user: 'ann' })
  onTestFinished(() => onlineManager.setOnline(true))
  act(() => onlineManager.setOnline(false))
  act(() => screen.create.mutate({ values: { title: 'Secret', authorId: 1 } }))
  await waitFor(() => expect(screen.create.isPaused).toBe(true))
  change({ user: 'bo' })
  act(() => onlineManager.setOnline(true))
  await act(() => queryClient.resumePausedMutations())
  await waitFor(() => expect(screen.list).toBe('Theirs/1'))
  expect(sent).not.toContain('POST /topics')
})

test('another client for the same user keeps the screen', async () => {
  const { screen, change, client } = await signedIn({ user: 'ann' })
  change({ user: 'ann', clients: [client.$with({})] })
  expect(screen).toMatchObject({ list: 'One,Two,Three/3', draft: { values: { title: 'Secret' } } })
})

test.each([false, true])(
  'the state that the server rendered for the last user stays out (new state: %s)',
  async (isNew) => {
    const { client, queryClient, topics, sent } = forumApp()
    async function prefetch(updatedAt: number) {
      const own = new QueryClient()
      own.setQueryData(resourceQuery(client.topics, 1).queryKey, await client.topics.get(1), { updatedAt })
      return dehydrate(own)
    }
    const frames: unknown[] = []
    function Title() {
      frames.push(useResource(forum.topics, 1).data?.title)
      return null
    }
    const tree = (user: string, state: Awaited<ReturnType<typeof prefetch>>) => (
      <StrictMode>
        <QueryClientProvider client={queryClient}>
          <RestwrightProvider clients={[client]} user={user}>
            <HydrationBoundary state={state}>
              <Title />
            </HydrationBoundary>
          </RestwrightProvider>
        </QueryClientProvider>
      </StrictMode>
    )
    const first = await prefetch(1)
    const { rerender } = render(tree('ann', first))
    expect(frames.splice(0)).toContain('One')
    topics.update(1, { title: 'Theirs' })
    const second = isNew ? await prefetch(2) : first
    sent.length = 0
    rerender(tree('bo', second))
    await waitFor(() => expect(frames.at(-1)).toBe('Theirs'))
    expect(frames).not.toContain('One')
    expect(sent.length === 0).toBe(isNew)
  },
)
