import { onTestFinished, vi } from 'vitest'
import { createClient, defineApi, endpoint } from '../../src/index.ts'

export function fakeClock() {
  vi.useFakeTimers({ now: new Date('2026-01-01T00:00:00Z') })
  onTestFinished(() => void vi.useRealTimers())
}

export const wait = (time) => new Promise((resolve) => setTimeout(resolve, time))
export const advance = (time) => vi.advanceTimersByTimeAsync(time)
export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))

const api = defineApi({
  name: 'shop',
  endpoints: { a: endpoint({ method: 'GET', path: '/a' }), b: endpoint({ method: 'GET', path: '/b' }) },
})

/** A client on a fake clock. `answer` gets the number of the request, from 0. */
export function throttled(options, answer: (index: number) => any = () => undefined) {
  fakeClock()
  const start = Date.now()
  const sent = []
  const send = async ({ url, headers }) => {
    sent.push({ at: Date.now() - start, path: new URL(url).pathname, who: headers.who })
    return { status: 200, ...(await answer(sent.length - 1)) }
  }
  const client = createClient(api, {
    baseUrl: 'http://127.0.0.1',
    transport: { send },
    retry: false,
    ...options,
  })
  return { client, sent, sentAt: () => sent.map(({ at }) => at) }
}

export async function finish(calls) {
  const settled = Promise.allSettled(calls)
  await vi.runAllTimersAsync()
  return (await settled).map((result) => (result.status === 'rejected' ? result.reason : 'ok'))
}
