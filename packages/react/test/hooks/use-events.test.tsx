// @vitest-environment jsdom
import { createClient, defineApi, endpoint, poll } from '@restwright/core'
import { fakeBackend } from '@restwright/core/testing'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { act, cleanup, renderHook, waitFor } from '@testing-library/react'
import { StrictMode } from 'react'
import { expect, it, onTestFinished, vi } from 'vitest'
import { z } from 'zod'
import { useEvents } from '../../src/hooks/use-events.ts'
import { RestwrightProvider, useEndpointMutation } from '../../src/index.ts'

const task = endpoint({ method: 'GET', path: '/task', response: z.object({ left: z.number() }) })
const api = defineApi({
  name: 'llm',
  endpoints: {
    complete: endpoint({ method: 'POST', path: '/chat', events: z.string() }),
    logs: endpoint({ method: 'GET', path: '/logs/{id}', events: z.string() }),
    task,
    work: endpoint({
      method: 'POST',
      path: '/work',
      job: poll({ status: task, input: () => ({}), done: ({ left }) => left === 0, interval: 1 }),
    }),
  },
})

function render(hook, handlers, initialProps?) {
  const client = createClient(api, {
    baseUrl: 'https://llm.test',
    transport: fakeBackend(api, {}, { handlers }),
  })
  const queryClient = new QueryClient()
  const wrapper = ({ children }) => (
    <StrictMode>
      <QueryClientProvider client={queryClient}>
        <RestwrightProvider clients={[client]}>{children}</RestwrightProvider>
      </QueryClientProvider>
    </StrictMode>
  )
  onTestFinished(cleanup)
  return { client, ...renderHook(hook, { wrapper, initialProps }) }
}

it('shows events as they come, and keeps them after an error', async () => {
  let proceed
  async function* complete() {
    yield 'a'
    await new Promise((resolve) => (proceed = resolve))
    yield 'b'
    throw new Error('gone')
  }
  const { result } = render(() => useEvents(api.complete), { complete })
  expect(result.current.status).toBe('idle')
  void act(() => result.current.start())
  await waitFor(() => expect(result.current).toMatchObject({ status: 'streaming', events: ['a'] }))
  proceed()
  await waitFor(() =>
    expect(result.current).toMatchObject({
      status: 'error',
      events: ['a', 'b'],
      error: { code: 'CONNECTION' },
    }),
  )
})

it("follows a read's input, and keeps the latest", async () => {
  const logs = ({ params }) => [1, 2, 3].map((line) => params.id + line)
  const { result, rerender } = render(
    (id) => useEvents(api.logs, { input: { params: { id } }, keep: 2 }),
    { logs },
    'a',
  )
  await waitFor(() => expect(result.current).toMatchObject({ status: 'done', events: ['a2', 'a3'] }))
  rerender('b')
  expect(result.current.events).toEqual([])
  await waitFor(() => expect(result.current).toMatchObject({ status: 'done', events: ['b2', 'b3'] }))
})

it('ends the request on unmount', async () => {
  async function* complete() {
    yield 'a'
    await new Promise(() => {})
  }
  const { client, result, unmount } = render(() => useEvents(api.complete), { complete })
  void act(() => result.current.start())
  await waitFor(() => expect(result.current.events).toEqual(['a']))
  const ended = vi.fn()
  client.$on('invalidate', ended)
  unmount()
  await waitFor(() => expect(ended).toHaveBeenCalledOnce())
})

it('reports the progress of a job from a mutation', async () => {
  let left = 2
  const next = () => ({ left: left-- })
  const { result } = render(() => useEndpointMutation(api.work), { work: next, task: next })
  const onProgress = vi.fn()
  void act(() => result.current.mutate({ onProgress }))
  await waitFor(() => expect(result.current.data).toEqual({ left: 0 }))
  expect(onProgress.mock.calls.flat()).toEqual([{ left: 2 }, { left: 1 }])
})
