import type { TransportRequest, TransportResponse } from '@restwright/core'
import { fakeBackend } from '@restwright/core/testing'
import { forum } from './forum.ts'

/** A forum in memory, as a transport whose requests can be held and failed. */
export function forumServer() {
  const backend = fakeBackend(
    forum,
    {
      topics: ['One', 'Two', 'Three'].map((title, index) => ({ title, authorId: index === 2 ? 2 : 1 })),
      users: [{ name: 'Ann' }, { name: 'Bo' }],
    },
    {
      resources: {
        topics: {
          defaults: () => ({ views: 9007199254740993n, createdAt: new Date('2026-01-01T00:00:00.000Z') }),
          validate: ({ title }) => (title === 'Taken' ? { title: 'is taken' } : undefined),
          filters: { q: ({ title }, text) => title.includes(text) },
        },
      },
    },
  )
  const sent: string[] = []
  const gates: { line: string; early: boolean; reach: () => void; until: Promise<number | void> }[] = []
  const state = { down: false }

  // The people API is a second definition of the forum's own users.
  const answer = async (request: TransportRequest): Promise<TransportResponse> =>
    state.down ? { status: 503 } : backend.send({ ...request, api: 'forum' })

  async function send(request: TransportRequest): Promise<TransportResponse> {
    const line = `${request.method} ${new URL(request.url).pathname}`
    sent.push(line)
    const gate = gates.find((other) => other.line === line)
    if (!gate) return answer(request)
    gates.splice(gates.indexOf(gate), 1)
    const early = gate.early ? await answer(request) : undefined
    gate.reach()
    const status = await gate.until
    return status ? { status } : (early ?? answer(request))
  }

  /** Holds the next such request. With `early` it is carried out at once, and only its answer waits. */
  function hold(line: string, { early = false } = {}) {
    let release!: (failure?: number) => void
    const until = new Promise<number | void>((resolve) => (release = resolve))
    const reached = new Promise<void>((reach) => gates.push({ line, early, reach, until }))
    return { reached, release }
  }

  return {
    ...backend.data,
    sent,
    state,
    hold,
    options: { baseUrl: 'http://forum.test', transport: { send } },
  }
}
