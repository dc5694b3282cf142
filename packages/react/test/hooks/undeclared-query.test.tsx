// @vitest-environment jsdom
import { act } from '@testing-library/react'
import { expect, it, onTestFinished, vi } from 'vitest'
import { lampApp } from '../support/clients.tsx'

it('warns that it omits a query which the route does not declare', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const { api, hooks, render } = lampApp('direct', (_, apply) => apply())
  const result = render(() => hooks.useResourceMutation(api.lamps, 'delete'))
  await act(() => result.current.mutateAsync({ id: 1, query: { dryRun: true } }))
  expect(warn.mock.calls).toEqual([[expect.stringContaining('home.lamps.delete: "query" was not sent')]])
})
