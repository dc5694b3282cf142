import { createClient, type TransportRequest } from '@restwright/core'
import { fakeBackend } from '@restwright/core/testing'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { cleanup, renderHook } from '@testing-library/react'
import { type ReactNode, StrictMode } from 'react'
import { onTestFinished } from 'vitest'
import { RestwrightProvider } from '../../src/index.ts'
import { blog } from './blog.ts'

/** The hooks over a real client, whose transport is a small blog in memory. */
export function setUp({ strict = false } = {}) {
  const backend = fakeBackend(
    blog,
    { posts: [{ title: 'Post 1' }, { title: 'Post 2' }] },
    {
      resources: {
        posts: {
          defaults: () => ({ createdAt: new Date('2026-01-01T00:00:00.000Z') }),
          validate: ({ title }) => (title === 'Taken' ? { title: 'is taken' } : undefined),
        },
      },
      handlers: {
        'posts.publish': ({ data, params }) => data.posts.get(params.id),
        stats: ({ data }) => ({ posts: data.posts.all().length }),
        ping: () => undefined,
      },
      ignoreQuery: ['q'],
    },
  )
  const sent: string[] = []
  let held: { line: string; until: Promise<void> } | undefined

  async function send(request: TransportRequest) {
    const line = `${request.method} ${request.url.replace('http://blog.test', '')}`
    sent.push(line)
    const until = held?.line === line ? held.until : undefined
    if (until) held = undefined
    const response = await backend.send(request)
    await until
    return response
  }

  const connect = (name?: string) =>
    createClient(blog, { baseUrl: 'http://blog.test', transport: { send }, name })
  const client = connect()
  const queryClient = new QueryClient()
  function wrapper({ children }: { children: ReactNode }) {
    const app = (
      <QueryClientProvider client={queryClient}>
        <RestwrightProvider clients={[client]}>{children}</RestwrightProvider>
      </QueryClientProvider>
    )
    return strict ? <StrictMode>{app}</StrictMode> : app
  }
  onTestFinished(cleanup)
  return {
    client,
    connect,
    queryClient,
    sent,
    wrapper,
    render: <Result,>(hook: () => Result) => renderHook(hook, { wrapper }).result,
    /** Holds back the answer, as it is now, to the next such request. Returns the release. */
    hold(line: string) {
      let release!: () => void
      held = { line, until: new Promise((resolve) => (release = resolve)) }
      return release
    },
  }
}
