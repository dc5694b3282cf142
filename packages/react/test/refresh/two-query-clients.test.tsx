// @vitest-environment jsdom
import { useQuery } from '@tanstack/react-query'
import { act } from '@testing-library/react'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { CLIENT_KINDS, lampApp } from '../support/clients.tsx'

afterEach(() => vi.useRealTimers())

describe.each(CLIENT_KINDS)('two QueryClients on one %s client', (kind) => {
  it.each(['their own', 'the same'])(
    'keep getting new data under steady invalidations, with %s options',
    async (options) => {
      vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] })
      let version = 0
      const { client, hooks, render } = lampApp(kind, async () => {
        const body = JSON.stringify({ id: 1, state: String(version), room: 'hall' })
        await new Promise((resolve) => setTimeout(resolve, 400))
        return { status: 200, headers: { 'content-type': 'application/json' }, body }
      })
      const shared = hooks.resourceQuery(client.lamps, 1)
      const optionsOf = () => (options === 'the same' ? shared : hooks.resourceQuery(client.lamps, 1))
      const screens = [1, 2].map(() => render(() => Number(useQuery<any>(optionsOf()).data?.state)))
      const pass = async (time) => {
        for (let passed = 0; passed < time; passed += 25) await act(() => vi.advanceTimersByTimeAsync(25))
      }
      await pass(600)
      for (version = 1; version <= 120; version++) {
        await act(() => client.$invalidate('/lamps'))
        await pass(25)
        // At most two responses, and the restarts before them, behind.
        for (const screen of screens) expect(screen.current).toBeGreaterThan(version - 45)
      }
      version = 120
      await pass(1200)
      expect(screens.map((screen) => screen.current)).toEqual([120, 120])
    },
  )
})
