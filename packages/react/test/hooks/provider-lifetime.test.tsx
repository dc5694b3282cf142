// @vitest-environment jsdom
import { createClient, DefinitionError } from '@restwright/core'
import { onlineManager, QueryClientProvider } from '@tanstack/react-query'
import { act, render, waitFor } from '@testing-library/react'
import { Component, type ReactNode } from 'react'
import { expect, onTestFinished, test, vi } from 'vitest'
import {
  resourceQuery,
  RestwrightProvider,
  useDraft,
  useResource,
  useResourceMutation,
} from '../../src/index.ts'
import { forumApp, summary } from '../support/forum-app.tsx'
import { forum } from '../support/forum.ts'

const values = { title: 'New', authorId: 1 }

test.each(['a mutation', 'an optimistic mutation', 'a draft'])(
  '%s refreshes the screen though its client was replaced on the way',
  async (kind) => {
    const { queryClient, options, hold } = forumApp()
    const useScreen = () => ({
      list: summary(useResource(forum.topics).data),
      draft: useDraft(forum.topics, undefined, { initialValues: values }),
      create: useResourceMutation(forum.topics, 'create', { optimistic: kind.includes('optimistic') }),
    })
    const screen = {} as ReturnType<typeof useScreen>
    function Screen() {
      Object.assign(screen, useScreen())
      return null
    }
    const withNewClient = () => (
      <QueryClientProvider client={queryClient}>
        <RestwrightProvider clients={[createClient(forum, options)]} user="ann">
          <Screen />
        </RestwrightProvider>
      </QueryClientProvider>
    )
    const { rerender } = render(withNewClient())
    await waitFor(() => expect(screen.list).toBe('One,Two,Three/3'))
    const [write, refetch] = [hold('POST /topics'), hold('GET /topics')]
    act(() => void (kind === 'a draft' ? screen.draft.save() : screen.create.mutate({ values })))
    await act(() => write.reached)
    rerender(withNewClient())
    write.release()
    await waitFor(() => expect(queryClient.isFetching()).toBe(1))
    refetch.release()
    await waitFor(() => expect(screen.list).toBe('One,Two,Three,New/4'))
  },
)

async function swapDuringWrite(swap: (app: ReturnType<typeof forumApp>) => [typeof app.client, string]) {
  const app = forumApp()
  const List = () => <p>{summary(useResource(forum.topics).data)}</p>
  const tree = (client: typeof app.client, user: string) => (
    <QueryClientProvider client={app.queryClient}>
      <RestwrightProvider clients={[client]} user={user}>
        <List />
      </RestwrightProvider>
    </QueryClientProvider>
  )
  const { container, rerender } = render(tree(app.client, 'ann'))
  const shown = () => waitFor(() => expect(container.textContent).toBe('One,Two,Three/3'))
  await shown()
  const write = app.hold('POST /topics')
  const created = app.client.topics.create(values)
  await write.reached
  rerender(tree(...swap(app)))
  await shown()
  app.sent.length = 0
  write.release()
  await act(() => created)
  return { ...app, container }
}

test.each(['ann', 'bo'])(
  "ann's write without a hook refreshes the screen after a client derived for %s took over",
  async (user) => {
    const { container, sent } = await swapDuringWrite(({ client }) => [client.$with({}), user])
    await waitFor(() => expect(container.textContent).toBe('One,Two,Three,New/4'))
    expect(sent).toEqual(['GET /topics'])
  },
)

test('the provider lets go of a client that an unrelated one replaced', async () => {
  const { queryClient, sent } = await swapDuringWrite(({ options }) => [createClient(forum, options), 'bo'])
  expect([queryClient.isFetching(), sent]).toEqual([0, []])
})

test('queryClient.clear() takes back an optimistic change that waits for the network', async () => {
  const { client, queryClient, render: renderHook } = forumApp()
  const create = renderHook(() => useResourceMutation(forum.topics, 'create', { optimistic: true }))
  onTestFinished(() => onlineManager.setOnline(true))
  act(() => onlineManager.setOnline(false))
  act(() => create.current.mutate({ values }))
  await waitFor(() => expect(create.current.isPaused).toBe(true))
  act(() => queryClient.clear())
  act(() => onlineManager.setOnline(true))
  const list = resourceQuery(client.topics)
  await queryClient.prefetchQuery(list)
  expect(summary(queryClient.getQueryData(list.queryKey))).toBe('One,Two,Three/3')
})

test('a client that is made on each render is an error', () => {
  const { queryClient, options } = forumApp()
  const quiet = vi.spyOn(console, 'error').mockImplementation(() => {})
  const clock = vi.spyOn(Date, 'now').mockReturnValue(Date.now())
  onTestFinished(() => [quiet, clock].forEach((spy) => spy.mockRestore()))
  // React 18 reports a caught error to the window too.
  const handled = (event: Event) => event.preventDefault()
  window.addEventListener('error', handled)
  onTestFinished(() => window.removeEventListener('error', handled))
  let caught: unknown
  class Boundary extends Component<{ children: ReactNode }> {
    override state = { failed: false }
    static getDerivedStateFromError(error: unknown) {
      caught = error
      return { failed: true }
    }
    override render() {
      return this.state.failed ? null : this.props.children
    }
  }
  const List = () => <p>{summary(useResource(forum.topics).data)}</p>
  const app = () => (
    <QueryClientProvider client={queryClient}>
      <Boundary>
        <RestwrightProvider clients={[createClient(forum, options)]}>
          <List />
        </RestwrightProvider>
      </Boundary>
    </QueryClientProvider>
  )
  const { rerender } = render(app())
  for (let swaps = 0; swaps < 10; swaps++) rerender(app())
  expect(caught).toBeUndefined()
  rerender(app())
  expect(caught).toBeInstanceOf(DefinitionError)
  expect(String(caught)).toContain('a new client on each render')
})
