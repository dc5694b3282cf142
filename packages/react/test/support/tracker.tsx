import {
  createClient,
  defineApi,
  endpoint,
  entity,
  namespace,
  paginate,
  resource,
  type TransportRequest,
} from '@restwright/core'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { cleanup, renderHook } from '@testing-library/react'
import { type ReactNode, Suspense } from 'react'
import { onTestFinished } from 'vitest'
import { z } from 'zod'
import { RestwrightProvider } from '../../src/index.ts'

const Person = entity({ name: 'Person', fields: { id: z.number(), name: z.string() } })
export const Issue = entity({
  name: 'Issue',
  fields: { id: z.number(), title: z.string(), text: z.string(), owner: Person },
  readonly: ['id'],
})
export const Summary = entity({
  name: 'Summary',
  fields: { id: z.number(), title: z.string(), owner: z.string(), replies: z.number().default(0) },
  computed: { loud: ({ title }) => title.toUpperCase() },
})
const Written = z.object({ title: z.string(), text: z.string().optional(), owner: z.number().optional() })
const Receipt = z.object({ id: z.string(), title: z.string() })
const pagination = paginate.page({ items: 'items', total: 'total', meta: z.object({ open: z.number() }) })

export const tracker = defineApi({
  name: 'tracker',
  endpoints: {
    repos: namespace({
      issues: resource({
        path: '/issues',
        entity: Issue,
        headers: { 'X-Tenant': z.string().optional(), 'x-api-key': z.string().optional() },
        pagination,
        routes: {
          list: { response: Summary },
          get: { query: z.object({ render: z.boolean().optional() }) },
          create: {
            body: Written.extend({ template: z.string().optional() }),
            query: z.object({ notify: z.boolean().optional() }),
          },
          update: { body: Written.partial(), response: Receipt },
        },
      }),
      plain: resource({
        path: '/issues',
        entity: Issue,
        pagination,
        routes: {
          list: { response: z.array(z.object({ id: z.number(), title: z.string(), owner: z.string() })) },
        },
      }),
      unused: () => {
        throw new Error('a deferred member was built')
      },
    }),
    search: endpoint({
      method: 'GET',
      path: '/issues',
      query: z.object({ q: z.string() }),
      response: Summary,
      pagination,
    }),
    file: endpoint({ method: 'GET', path: '/files/{+path}', response: z.object({ at: z.string() }) }),
    putFile: endpoint({ method: 'PUT', path: '/files/{+path}' }),
    maybe: endpoint({ method: 'GET', path: '/maybe', response: { 200: Person, 204: undefined } }),
  },
})

/** The hooks over a tracker in memory. Its pages hold two items, and its writes can be held. */
export function trackerApp() {
  const ann = { id: 1, name: 'Ann' }
  const issues = ['One', 'Two', 'Three'].map((title, index) => ({
    id: index + 1,
    title,
    text: 'Text',
    owner: ann,
  }))
  const sent: { line: string; headers: Record<string, string>; body: unknown }[] = []
  const gates: { read?: Promise<void>; write?: Promise<void> } = {}

  function answer(method: string, url: URL, body: { title?: string }): unknown {
    if (url.pathname.startsWith('/files')) return { at: url.pathname }
    const issue = issues[Number(url.pathname.split('/')[2]) - 1]
    if (method === 'POST')
      return (issues[issues.length] = { ...issues[0]!, id: issues.length + 1, title: body.title! })
    if (method === 'PATCH') {
      issue!.title = body.title ?? issue!.title
      return { id: 'job-1', title: 'Accepted' }
    }
    if (method === 'DELETE') return { title: 'Deleted' }
    const start = (Number(url.searchParams.get('page') ?? 1) - 1) * 2
    const items = issues.slice(start, start + 2).map((one) => ({ ...one, owner: one.owner.name }))
    return issue ?? { items, total: issues.length, open: 3 }
  }

  async function send({ method, url: href, headers, body: text }: TransportRequest) {
    const url = new URL(href)
    const body = typeof text === 'string' ? (JSON.parse(text) as object) : {}
    sent.push({ line: `${method} ${url.pathname}${url.search}`, headers, body })
    await gates[method === 'GET' ? 'read' : 'write']
    if (url.pathname === '/maybe') return { status: 204 }
    return {
      status: 200,
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(answer(method, url, body)),
    }
  }

  const client = createClient(tracker, { baseUrl: 'http://tracker.test', transport: { send } })
  const queryClient = new QueryClient({ defaultOptions: { queries: { staleTime: Infinity } } })
  const wrapper = ({ children }: { children: ReactNode }) => (
    <QueryClientProvider client={queryClient}>
      <RestwrightProvider clients={[client]}>
        <Suspense>{children}</Suspense>
      </RestwrightProvider>
    </QueryClientProvider>
  )
  onTestFinished(cleanup)
  return {
    client,
    queryClient,
    sent,
    wrapper,
    lines: () => sent.map(({ line }) => line),
    render: <Result,>(hook: () => Result) => renderHook(hook, { wrapper }).result,
    /** Holds every read or write until the release that it returns. */
    hold(kind: 'read' | 'write') {
      let release!: () => void
      gates[kind] = new Promise((resolve) => (release = resolve))
      return release
    },
  }
}
