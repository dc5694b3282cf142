import { getEventListeners } from 'node:events'
import type { ServerResponse } from 'node:http'
import fc from 'fast-check'
import { Agent, fetch as undiciFetch } from 'undici'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import {
  concurrency,
  createClient,
  defineApi,
  endpoint,
  fetchTransport,
  RestwrightError,
} from '../../src/index.ts'
import { reply, serve } from '../support/server.ts'

const api = defineApi({
  name: 'faults',
  endpoints: {
    read: endpoint({ method: 'GET', path: '/{id}' }),
    write: endpoint({ method: 'POST', path: '/{id}' }),
    keyedWrite: endpoint({ method: 'POST', path: '/{id}', idempotencyKey: true }),
  },
})

const LARGE = 'x'.repeat(100_000)
const FAULTS = {
  reset: (response: ServerResponse) => response.socket!.resetAndDestroy(),
  hangUp: (response: ServerResponse) => response.destroy(),
  stall: (response: ServerResponse) => response.writeHead(200).write('['),
  cut: (response: ServerResponse) =>
    response.writeHead(200, { 'content-length': 99 }).write('[', () => response.destroy()),
  tooMany: (response: ServerResponse) => reply(response, 429, {}, { 'retry-after': '0' }),
  busy: (response: ServerResponse) => reply(response, 503, LARGE),
}
type Fault = keyof typeof FAULTS

/** For each call, its kind and the faults that meet its first attempts. */
function scripts(count: number) {
  const fault = fc.constantFrom(...(Object.keys(FAULTS) as Fault[]))
  const faults = fc.oneof(
    { weight: 6, arbitrary: fc.constant([]) },
    { weight: 1, arbitrary: fc.array(fault, { minLength: 1, maxLength: 3 }) },
  )
  const kind = fc.constantFrom('read', 'write', 'keyedWrite')
  return fc.sample(fc.record({ kind, faults }), { seed: 20_260_101, numRuns: count })
}

describe.each(['undici', 'fetch'])('on %s', (name) => {
  test(
    '10,000 calls through faults all settle, apply no POST twice, and leave nothing behind',
    { timeout: 180_000 },
    async () => {
      const calls = scripts(10_000)
      const keys = calls.map((): unknown[] => [])
      const server = await serve(({ url, headers }, response) => {
        const id = Number(url.slice(1))
        // The server acts first and fails after, which is the case that a retry could double.
        const fault = calls[id]!.faults[keys[id]!.push(headers['idempotency-key']) - 1]
        return fault ? void FAULTS[fault](response) : { id }
      })
      const timers = vi.spyOn(globalThis, 'setTimeout')
      onTestFinished(() => timers.mockRestore())
      const dispatcher = new Agent()
      const ownFetch = (url: string, init: object) => undiciFetch(url, { ...init, dispatcher }) as never
      const client = createClient(api, {
        baseUrl: server.url,
        ...(name === 'fetch' ? { transport: fetchTransport({ fetch: ownFetch }) } : { dispatcher }),
        retry: { delay: 2 },
        // So long that a timer which is left behind is still there at the end.
        timeout: 500_000,
        deadline: 600_000,
        throttle: [concurrency(150)],
      })
      const { signal } = new AbortController()

      const outcomes = await Promise.allSettled(
        calls.map(({ kind, faults }, id) =>
          client[kind]({ params: { id }, signal, timeout: faults.includes('stall') ? 500 : undefined }),
        ),
      )

      const wrong = calls.filter(({ kind, faults }, id) => {
        const outcome = outcomes[id]!
        const sent = keys[id]!
        if (kind === 'write' ? sent.length > 1 : sent.length > 3 || new Set(sent).size > 1) return true
        if (kind === 'keyedWrite' && sent.includes(undefined)) return true
        if (outcome.status === 'fulfilled') return (outcome.value as { id: number }).id !== id
        // Under load, a short time-out may also end an attempt that would have been answered.
        const mayFail = faults.length >= (kind === 'write' ? 1 : 3) || faults.includes('stall')
        return !mayFail || !(outcome.reason instanceof RestwrightError)
      })
      expect(wrong).toEqual([])
      expect(keys.filter((sent) => sent.length > 1).length).toBeGreaterThan(500)
      expect(getEventListeners(signal, 'abort')).toEqual([])
      const long = timers.mock.results.filter((_, index) => timers.mock.calls[index]![1]! >= 500_000)
      expect(long.length).toBeGreaterThan(10_000)
      expect(long.filter(({ value }) => !value._destroyed)).toEqual([])
      // A socket that still waits for a stalled answer would keep a graceful close from ending.
      await dispatcher.close()
      await client.$close()
      await vi.waitFor(() => expect(server.sockets.size).toBe(0), { timeout: 10_000 })
    },
  )
})

test('1,000 calls that share a signal and retry large 503s leave no listener, and reuse their sockets', async () => {
  const server = await serve((_, response) => FAULTS.busy(response))
  const client = createClient(api, {
    baseUrl: server.url,
    retry: { backoff: 'immediate' },
    throttle: [concurrency(10)],
  })
  onTestFinished(() => client.$close())
  const { signal } = new AbortController()
  const settling = Promise.allSettled(
    Array.from({ length: 1000 }, (_, id) => client.read({ params: { id }, signal })),
  )
  expect(getEventListeners(signal, 'abort')).toHaveLength(1)
  await settling
  expect(server.requests).toHaveLength(3000)
  expect(getEventListeners(signal, 'abort')).toEqual([])
  expect(server.connections()).toBeLessThan(50)
})
