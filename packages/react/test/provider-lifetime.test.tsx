// @vitest-environment jsdom
import { createClient, DefinitionError } from '@restwright/core'
import { onlineManager, QueryClientProvider, useIsFetching } from '@tanstack/react-query'
import { act, render, waitFor } from '@testing-library/react'
import { Component, type ReactNode } from 'react'
import { expect, onTestFinished, test, vi } from 'vitest'
import {
  resourceQuery,
  RestwrightProvider,
  useDraft,
  useResource,
  useResourceMutation,
} from '../src/index.ts'
import { forumApp, summary } from './support/forum-app.tsx'
import { forum } from './support/forum.ts'

const soon = (check: () => unknown) => waitFor(check, { timeout: 20_000 })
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
    await soon(() => expect(screen.list).toBe('One,Two,Three/3'))
    const [write, refetch] = [hold('POST /topics'), hold('GET /topics')]
    act(() => void (kind === 'a draft' ? screen.draft.save() : screen.create.mutate({ values })))
    await act(() => write.reached)
    rerender(withNewClient())
    write.release()
    await soon(() => expect(queryClient.isFetching()).toBe(1))
    refetch.release()
    await soon(() => expect(screen.list).toBe('One,Two,Three,New/4'))
  },
)

test('queryClient.clear() takes back an optimistic change that waits for the network', async () => {
  const { client, queryClient, render: renderHook } = forumApp()
  const create = renderHook(() => useResourceMutation(forum.topics, 'create', { optimistic: true }))
  onTestFinished(() => onlineManager.setOnline(true))
  act(() => onlineManager.setOnline(false))
  act(() => create.current.mutate({ values }))
  await soon(() => expect(create.current.isPaused).toBe(true))
  act(() => queryClient.clear())
  act(() => onlineManager.setOnline(true))
  const list = resourceQuery(client.topics)
  await queryClient.prefetchQuery(list)
  expect(summary(queryClient.getQueryData(list.queryKey))).toBe('One,Two,Three/3')
})

test('a client that is made on each render is an error, and no endless refetching', async () => {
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
  // An answer in a later task, as from a network, so that the fetch is rendered.
  const send: typeof options.transport.send = (request) =>
    new Promise((resolve) => setTimeout(resolve, 5)).then(() => options.transport.send(request))
  const List = () => <p>{summary(useResource(forum.topics).data)}</p>
  const App = () => (
    <RestwrightProvider clients={[createClient(forum, { ...options, transport: { send } })]}>
      <main aria-busy={useIsFetching() > 0}>
        <List />
      </main>
    </RestwrightProvider>
  )
  render(
    <QueryClientProvider client={queryClient}>
      <Boundary>
        <App />
      </Boundary>
    </QueryClientProvider>,
  )
  await soon(() => expect(caught).toBeInstanceOf(DefinitionError))
  expect(String(caught)).toContain('a new client on each render')
})
