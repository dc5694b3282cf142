import { createClient, type TransportRequest } from '@restwright/core'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { cleanup, renderHook } from '@testing-library/react'
import { type ReactNode, StrictMode } from 'react'
import { onTestFinished } from 'vitest'
import { RestwrightProvider } from '../../src/index.ts'
import { blog } from './blog.ts'

/** The hooks over a real client, whose transport is a small blog in memory. */
export function setUp({ strict = false } = {}) {
  const posts = [1, 2].map((id) => ({ id, title: `Post ${id}`, createdAt: '2026-01-01T00:00:00.000Z' }))
  const sent: string[] = []
  let held: { line: string; until: Promise<void> } | undefined

  function answer({ method, url, body }: TransportRequest): [number, unknown?] {
    const [, collection, id] = new URL(url).pathname.split('/')
    if (collection === 'stats') return [200, { posts: posts.length }]
    if (collection === 'ping') return [204]
    if (collection === 'users' || (!id && method === 'GET')) return [200, posts]
    const values = body ? JSON.parse(body as string) : {}
    if (values.title === 'Taken') return [422, { errors: { title: ['is taken'] } }]
    if (!id) return [201, posts[posts.push({ ...posts[0]!, ...values, id: posts.length + 1 }) - 1]]
    const post = posts.find((item) => item.id === Number(id))
    if (!post) return [404]
    if (method === 'DELETE') posts.splice(posts.indexOf(post), 1)
    return [200, Object.assign(post, values)]
  }

  async function send(request: TransportRequest) {
    const line = `${request.method} ${request.url.replace('http://blog.test', '')}`
    sent.push(line)
    const [status, data] = answer(request)
    const body = JSON.stringify(data)
    if (held?.line === line) {
      const { until } = held
      held = undefined
      await until
    }
    return { status, body }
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
