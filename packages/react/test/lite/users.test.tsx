// @vitest-environment jsdom
import { defineApi, entity, resource } from '@restwright/core'
import { toRoutes } from '@restwright/core/internal/routes'
import { createGatewayClient, defineRoutes, type Feature } from '@restwright/core/lite'
import { dehydrate, hydrate, QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { cleanup, render, screen } from '@testing-library/react'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import * as z from 'zod'
import { RestwrightProvider, type RestwrightProviderProps, useResource, users } from '../../src/lite.ts'

const Note = entity({ name: 'Note', fields: { id: z.number(), owner: z.string() } })
const definition = defineApi({
  name: 'notes',
  resources: { notes: resource({ path: '/notes', entity: Note }) },
})
const api = defineRoutes<typeof definition>(toRoutes(definition))

const clientOf = (owner: string, ...features: Feature[]) =>
  createGatewayClient(api, { url: '/api', features, fetch: async () => Response.json({ id: 1, owner }) })

let shown: string[]
function Owner() {
  const owner = useResource(api.notes, 1, { staleTime: Infinity }).data?.owner
  if (owner) shown.push(owner)
  return <p>{owner}</p>
}

const page = (queryClient: QueryClient, props: RestwrightProviderProps) => (
  <QueryClientProvider client={queryClient}>
    <RestwrightProvider {...props}>
      <Owner />
    </RestwrightProvider>
  </QueryClientProvider>
)

// React 18 reports a render's error to the window too.
window.addEventListener('error', (event) => event.preventDefault())
beforeEach(() => void (shown = []))
afterEach(() => {
  cleanup()
  vi.unstubAllEnvs()
  vi.restoreAllMocks()
})

it.each([
  { sign: 'user', named: (user: string) => ({ user }) },
  { sign: 'client', named: () => ({}) },
])("with `users`, drops one user's data for another $sign", async ({ named }) => {
  const queryClient = new QueryClient()
  const { rerender } = render(page(queryClient, { clients: [clientOf('ann', users)], ...named('ann') }))
  await screen.findByText('ann')
  shown = []
  rerender(page(queryClient, { clients: [clientOf('bob', users)], ...named('bob') }))
  await screen.findByText('bob')
  expect(shown).not.toContain('ann')
})

it("with `users`, does not show another's stored data", async () => {
  const [anns, bobs] = [new QueryClient(), new QueryClient()]
  const { unmount } = render(page(anns, { clients: [clientOf('ann', users)], user: 'ann' }))
  await screen.findByText('ann')
  hydrate(bobs, dehydrate(anns))
  unmount()
  shown = []
  render(page(bobs, { clients: [clientOf('bob', users)], user: 'bob' }))
  await screen.findByText('bob')
  expect(shown).not.toContain('ann')
})

it.each(['development', 'production'])('without it, refuses a `user` in %s', (mode) => {
  vi.stubEnv('NODE_ENV', mode)
  vi.spyOn(console, 'error').mockImplementation(() => {})
  expect(() => render(page(new QueryClient(), { clients: [clientOf('ann')], user: undefined }))).toThrow(
    /import users/,
  )
})

it('without it, refuses another client in production', async () => {
  vi.stubEnv('NODE_ENV', 'production')
  vi.spyOn(console, 'error').mockImplementation(() => {})
  const queryClient = new QueryClient()
  const ann = clientOf('ann')
  const { rerender } = render(page(queryClient, { clients: [ann] }))
  await screen.findByText('ann')
  rerender(page(queryClient, { clients: [ann] }))
  shown = []
  expect(() => rerender(page(queryClient, { clients: [clientOf('bob')] }))).toThrow(/import users/)
  expect(shown).toEqual([])
})

it('without it, outlives a hot reload, and warns', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const queryClient = new QueryClient()
  const { rerender } = render(page(queryClient, { clients: [clientOf('ann')] }))
  await screen.findByText('ann')
  rerender(page(queryClient, { clients: [clientOf('bob')] }))
  await screen.findByText('bob')
  expect(warn.mock.calls).toEqual([[expect.stringContaining('"users"')]])
})
