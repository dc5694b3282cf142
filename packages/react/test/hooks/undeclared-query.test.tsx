// @vitest-environment jsdom
import { act, waitFor } from '@testing-library/react'
import { expect, it, onTestFinished, vi } from 'vitest'
import { lampApp } from '../support/clients.tsx'

function setUp() {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => {
    warn.mockRestore()
    vi.unstubAllEnvs()
  })
  return { ...lampApp('direct', (_, apply) => apply()), warnings: () => warn.mock.calls.flat() }
}

it.each(['development', 'production'])('a write warns once of what it omits, in %s', async (mode) => {
  const { api, hooks, render, warnings } = setUp()
  const result = render(() => hooks.useResourceMutation(api.lamps, 'delete', { optimistic: true }))
  vi.stubEnv('NODE_ENV', mode)
  await act(() =>
    result.current.mutateAsync({ id: 1, query: { dryRun: true }, headers: { 'X-Tenant': 'a' } }),
  )
  expect(warnings()).toEqual([
    expect.stringContaining('home.lamps.delete: "headers.X-Tenant" was not sent'),
    expect.stringContaining('home.lamps.delete: "query" was not sent'),
  ])
})

it.each(['useResource', 'useInfiniteResource'])(
  '%s warns of a header that it omits, without its value',
  async (hook) => {
    const { api, hooks, render, warnings } = setUp()
    const result = render(() => hooks[hook](api.lamps, { headers: { authorization: 'secret' } }))
    await waitFor(() => expect(result.current.data).toBeDefined())
    expect(warnings()).toEqual([
      'home.lamps.list: "headers.authorization" was not sent, since the route does not declare it',
    ])
  },
)
