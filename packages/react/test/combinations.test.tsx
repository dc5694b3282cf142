// @vitest-environment jsdom
import {
  createClient,
  createGatewayClient,
  defineApi,
  endpoint,
  entity,
  paginate,
  resource,
} from '@restwright/core'
import { createGatewayHandler } from '@restwright/core/gateway'
import { toRoutes } from '@restwright/core/internal/routes'
import * as liteCore from '@restwright/core/lite'
import * as query from '@restwright/core/query'
import { fakeBackend } from '@restwright/core/testing'
import { MutationObserver, QueryClient, QueryClientProvider, QueryObserver } from '@tanstack/react-query'
import { act, cleanup, renderHook, waitFor } from '@testing-library/react'
import { describe, expect, it, onTestFinished } from 'vitest'
import * as z from 'zod'
import * as full from '../src/index.ts'
import * as lite from '../src/lite.ts'

const Lamp = entity({
  fields: { id: z.number(), roomName: z.string() },
  naming: 'snake_case',
  readonly: ['id'],
})
const definition = defineApi({
  name: 'home',
  resources: {
    lamps: resource({
      path: '/lamps',
      entity: Lamp,
      pagination: paginate.page({ size: 'limit', defaultSize: 2 }),
    }),
  },
  endpoints: {
    details: endpoint({ method: 'GET', path: '/lamps/{id}/details', response: Lamp }),
    move: endpoint({
      method: 'PATCH',
      path: '/lamps/{id}/move',
      body: Lamp,
      response: Lamp,
      invalidates: ['/lamps'],
    }),
  },
})
const SOURCES = {
  definition: (): any => definition,
  routes: (): any => liteCore.defineRoutes(JSON.parse(JSON.stringify(toRoutes(definition))), []),
}

function connect(kind: string) {
  const backend = fakeBackend(definition, {
    lamps: ['hall', 'attic', 'den'].map((roomName) => ({ roomName })),
  })
  const writes = { before: async () => {} }
  const send = async (request) => {
    if (request.method !== 'GET') await writes.before()
    // The two endpoints read and change a lamp, as the resource does.
    const url = request.url.replace(/\/(details|move)$/, '')
    const { method, headers, body, api, signal } = request
    const operation =
      { details: 'lamps.get', move: 'lamps.update' }[request.operation as string] ?? request.operation
    return backend.send({ ...request, api, method, headers, body, signal, url, operation })
  }
  const direct = createClient(definition, { baseUrl: 'http://home.test', transport: { send }, retry: false })
  const expose = { lamps: ['list', 'get', 'create', 'update', 'delete'], details: true, move: true } as const
  const handler = createGatewayHandler(direct, { expose, onError() {} })
  const remote = {
    url: 'http://app.test',
    fetch: (url, init) => handler(new Request(url, { ...init, signal: null })),
  }
  const client: any =
    kind === 'direct'
      ? direct
      : kind === 'full'
        ? createGatewayClient(definition, remote)
        : liteCore.createGatewayClient(SOURCES.routes(), {
            ...remote,
            features: [liteCore.queries, liteCore.drafts],
          })
  return { client, writes }
}

/** Holds the next write back. Returns the function that makes it fail. */
function holdWrite(writes: { before: () => Promise<void> }) {
  const held = Promise.withResolvers<void>()
  writes.before = () => held.promise
  return () => held.reject(new Error('down'))
}

describe.each(['direct', 'full', 'lite'])('a %s client', (kind) => {
  it('walks pages and saves drafts', async () => {
    const { lamps } = connect(kind).client
    const draft = lamps.edit(await lamps.get(1))
    draft.values.roomName = 'porch'
    await draft.save()
    expect((await lamps.all()).map(({ roomName }) => roomName)).toEqual(['porch', 'attic', 'den'])
  })

  it('keeps queries fresh without React', async () => {
    const { client, writes } = connect(kind)
    const queryClient = new QueryClient()
    onTestFinished(query.followInvalidations(queryClient, client))
    const list = new QueryObserver<any>(queryClient, query.resourceQuery(client.lamps) as never)
    onTestFinished(list.subscribe(() => {}))
    const firstRoom = () => list.getCurrentResult().data?.items[0].roomName
    await expect.poll(firstRoom).toBe('hall')

    await new MutationObserver(queryClient, query.endpointMutation<any, any>(client.move)).mutate({
      params: { id: 1 },
      body: { roomName: 'a' },
    })
    await expect.poll(firstRoom).toBe('a')
    await client.lamps.update(1, { roomName: 'b' })
    await expect.poll(firstRoom).toBe('b')

    const fail = holdWrite(writes)
    const options = query.resourceMutation<any, any>(client.lamps, 'update', { optimistic: true })
    const update = new MutationObserver<any, any, any>(queryClient, options).mutate({
      id: 1,
      values: { roomName: 'c' },
    })
    await expect.poll(firstRoom).toBe('c')
    fail()
    await expect(update).rejects.toThrow(liteCore.RestwrightError)
    expect(firstRoom()).toBe('b')
  })

  describe.each([
    ['full', 'definition'],
    ['full', 'routes'],
    ['lite', 'definition'],
    ['lite', 'routes'],
  ] as const)('with the %s hooks on the %s', (entry, handles) => {
    const hooks: any = entry === 'lite' ? lite : full
    function render(useScreen: (api: any) => any) {
      const { client, writes } = connect(kind)
      const [api, queryClient] = [SOURCES[handles](), new QueryClient()]
      const features = entry === 'lite' && { features: [lite.optimistic, lite.users] }
      const wrapper = ({ children }) => (
        <QueryClientProvider client={queryClient}>
          <hooks.RestwrightProvider clients={[client]} user="ann" {...features}>
            {children}
          </hooks.RestwrightProvider>
        </QueryClientProvider>
      )
      onTestFinished(cleanup)
      return { writes, screen: renderHook(() => useScreen(api), { wrapper }).result }
    }

    it('reads items, pages and endpoints, and refreshes them after a write', async () => {
      const { screen } = render((api) => {
        const { data: pages, fetchNextPage } = hooks.useInfiniteResource(api.lamps)
        const items = [
          hooks.useResource(api.lamps, 1).data,
          hooks.useResource(api.lamps).data?.items[0],
          hooks.useEndpoint(api.details, { params: { id: 1 } }).data,
          pages?.pages.at(-1).items[0],
        ]
        return {
          rooms: items.map((item) => item?.roomName),
          fetchNextPage,
          move: hooks.useEndpointMutation(api.move),
        }
      })
      await waitFor(() => expect(screen.current.rooms).toEqual(Array(4).fill('hall')))
      await act(() => screen.current.move.mutateAsync({ params: { id: 1 }, body: { roomName: 'porch' } }))
      await waitFor(() => expect(screen.current.rooms).toEqual(Array(4).fill('porch')))
      await act(() => screen.current.fetchNextPage())
      await waitFor(() => expect(screen.current.rooms.at(-1)).toBe('den'))
    })

    it('shows an optimistic update, and rolls it back', async () => {
      const { screen, writes } = render((api) => ({
        room: hooks.useResource(api.lamps, 1).data?.roomName,
        update: hooks.useResourceMutation(api.lamps, 'update', { optimistic: true }),
      }))
      await waitFor(() => expect(screen.current.room).toBe('hall'))
      const fail = holdWrite(writes)
      act(() => void screen.current.update.mutate({ id: 1, values: { roomName: 'porch' } }))
      await waitFor(() => expect(screen.current.room).toBe('porch'))
      fail()
      await waitFor(() =>
        expect([screen.current.room, screen.current.update.isError]).toEqual(['hall', true]),
      )
    })

    it('saves a form', async () => {
      const { screen } = render((api) => {
        const lamp = hooks.useResource(api.lamps, 1).data
        return { lamp, form: hooks.useDraft(api.lamps, lamp) }
      })
      await waitFor(() => expect(screen.current.form.values.roomName).toBe('hall'))
      act(() => void screen.current.form.set('roomName', 'porch'))
      await act(() => screen.current.form.save())
      await waitFor(() => expect(screen.current.lamp.roomName).toBe('porch'))
    })
  })
})
