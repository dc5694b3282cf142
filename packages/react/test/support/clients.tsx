import {
  createClient,
  createGatewayClient,
  defineApi,
  entity,
  resource,
  type TransportRequest,
} from '@restwright/core'
import { createGatewayHandler } from '@restwright/core/gateway'
import { toRoutes } from '@restwright/core/internal/routes'
import * as liteCore from '@restwright/core/lite'
import { fakeBackend } from '@restwright/core/testing'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { cleanup, renderHook } from '@testing-library/react'
import { onTestFinished } from 'vitest'
import * as z from 'zod'
import * as full from '../../src/index.ts'
import * as lite from '../../src/lite.ts'

const Lamp = entity({ fields: { id: z.number(), state: z.string(), room: z.string() }, readonly: ['id'] })
const home = defineApi({ name: 'home', resources: { lamps: resource({ path: '/lamps', entity: Lamp }) } })

export const CLIENT_KINDS = ['direct', 'gateway', 'lite']

/** One lamp behind a client of any kind. `around` decides when a request is applied, and when it gets its response. */
export function lampApp(
  kind: string,
  around: (request: TransportRequest, apply: () => Promise<any>) => Promise<any>,
) {
  const backend = fakeBackend(home, { lamps: [{ state: 'off', room: 'hall' }] })
  const send = (request: TransportRequest) => around(request, async () => backend.send(request))
  const direct = createClient(home, { baseUrl: 'http://home.test', transport: { send }, retry: false })
  const handler = createGatewayHandler(direct, {
    expose: { lamps: ['list', 'get', 'create', 'update', 'delete'] },
    onError: () => {},
  })
  const remote = {
    url: 'http://app.test',
    fetch: (url, init) => handler(new Request(url, { ...init, signal: null })),
  }
  const api: any =
    kind === 'lite' ? liteCore.defineRoutes(JSON.parse(JSON.stringify(toRoutes(home))), []) : home
  const client: any =
    kind === 'lite'
      ? liteCore.createGatewayClient(api, { ...remote, features: [lite.optimistic] })
      : kind === 'gateway'
        ? createGatewayClient(home, remote)
        : direct
  const hooks: any = kind === 'lite' ? lite : full
  onTestFinished(cleanup)

  /** Renders under a QueryClient of its own. */
  function render<Result>(hook: () => Result, queryClient = new QueryClient()) {
    const wrapper = ({ children }) => (
      <QueryClientProvider client={queryClient}>
        <hooks.RestwrightProvider clients={[client]}>{children}</hooks.RestwrightProvider>
      </QueryClientProvider>
    )
    return renderHook(hook, { wrapper }).result
  }
  return { api, client, hooks, render, lamps: backend.data.lamps }
}
