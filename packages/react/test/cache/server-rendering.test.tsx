// @vitest-environment jsdom
import { createClient, createGatewayClient, type GatewayClient, ParseError } from '@restwright/core'
import { etagOf } from '../../../core/src/call/item-facts.ts'
import { pack } from '../../../core/src/query/cache/packed.ts'
import {
  dehydrate,
  type DehydratedState,
  HydrationBoundary,
  QueryClient,
  QueryClientProvider,
} from '@tanstack/react-query'
import { act, waitFor } from '@testing-library/react'
import { StrictMode } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { expect, onTestFinished, test, vi } from 'vitest'
import {
  deserializeData,
  infiniteResourceQuery,
  resourceQuery,
  RestwrightProvider,
  serializeData,
  useInfiniteResource,
  useResource,
} from '../../src/index.ts'
import { forumServer } from '../support/forum-server.ts'
import { forum } from '../support/forum.ts'

const makeQueryClient = () =>
  new QueryClient({
    defaultOptions: {
      queries: { staleTime: 60_000 },
      dehydrate: { serializeData },
      hydrate: { deserializeData },
    },
  })

test('a prefetch hydrates under the gateway client with no fetch, and an equal refetch renders nothing', async () => {
  const complaints = vi.spyOn(console, 'error')
  onTestFinished(() => complaints.mockRestore())
  const { options, topics } = forumServer()
  const server = createClient(forum, options)
  const prefetched = makeQueryClient()
  await prefetched.prefetchQuery(resourceQuery(server.topics, 1, { include: ['author'] }))
  await prefetched.prefetchInfiniteQuery(infiniteResourceQuery(server.topics, { pageSize: 2 }))
  const text = JSON.stringify(dehydrate(prefetched))

  let renders = 0
  function Page() {
    renders++
    const topic = useResource(forum.topics, 1, { include: ['author'] }).data!
    const { pages } = useInfiniteResource(forum.topics, { pageSize: 2 }).data!
    return (
      <p>
        {[
          topic.title,
          topic.author.name,
          topic.views + 1n,
          pages[0]!.items[1]!.createdAt.getUTCFullYear(),
        ].join()}
      </p>
    )
  }
  const app = (client: GatewayClient<typeof forum> | typeof server, queryClient: QueryClient) => (
    <StrictMode>
      <QueryClientProvider client={queryClient}>
        <RestwrightProvider clients={[client]} user="ann">
          <HydrationBoundary state={JSON.parse(text) as DehydratedState}>
            <Page />
          </HydrationBoundary>
        </RestwrightProvider>
      </QueryClientProvider>
    </StrictMode>
  )
  const container = document.createElement('div')
  container.innerHTML = renderToString(app(server, makeQueryClient()))
  expect(container.textContent).toBe('One,Ann,9007199254740994,2026')

  const fetch = vi.fn<() => Promise<Response>>(async () =>
    Response.json(pack(await server.topics.get(1, { include: ['author'] })).data),
  )
  const gateway = createGatewayClient(forum, { url: 'http://app.test/api', fetch })
  const queryClient = makeQueryClient()
  const root = await act(async () => hydrateRoot(container, app(gateway, queryClient)))
  onTestFinished(() => act(() => root.unmount()))
  expect(queryClient.isFetching()).toBe(0)
  expect(fetch).not.toHaveBeenCalled()

  const { queryKey } = resourceQuery(gateway.topics, 1, { include: ['author'] })
  const hydrated = queryClient.getQueryData(queryKey)!
  expect(etagOf(hydrated)).toBe('"1-1"')
  renders = 0
  await act(() => queryClient.refetchQueries({ queryKey }))
  expect(fetch).toHaveBeenCalledOnce()
  expect(queryClient.getQueryData(queryKey)).toBe(hydrated)
  expect(renders).toBe(0)
  expect(complaints).not.toHaveBeenCalled()

  topics.update(1, { title: 'New' })
  await act(() => gateway.$invalidate('/topics/1'))
  await waitFor(() => expect(container.textContent).toMatch(/^New,/))
})

test('dehydrated data of version 1 opens, and a later version is refused', () => {
  const stored =
    '{"$restwright":1,"data":{"at":{"$date":"2026-01-01T00:00:00.000Z"},"n":{"$bigint":"5"}},"facts":{"etag":"x"}}'
  const data = deserializeData(JSON.parse(stored)) as object
  expect(data).toEqual({ at: new Date('2026-01-01'), n: 5n })
  expect(JSON.stringify(serializeData(data))).toBe(stored)
  expect(deserializeData({ plain: 1 })).toEqual({ plain: 1 })
  expect(() => deserializeData({ $restwright: 2 })).toThrow(ParseError)
})
