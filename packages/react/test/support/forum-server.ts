import type { TransportRequest, TransportResponse } from '@restwright/core'

type Row = Record<string, unknown> & { id: number }

const FILLED = { text: '', views: '9007199254740993', createdAt: '2026-01-01T00:00:00.000Z' }

/** A forum in memory, as a transport whose requests can be held and failed. */
export function forumServer() {
  const topics: Row[] = ['One', 'Two', 'Three'].map((title, index) => ({
    ...FILLED,
    id: index + 1,
    title,
    authorId: index === 2 ? 2 : 1,
  }))
  const users: Row[] = [
    { id: 1, name: 'Ann' },
    { id: 2, name: 'Bo' },
  ]
  const sent: string[] = []
  const gates: { line: string; early: boolean; reach: () => void; until: Promise<number | void> }[] = []
  const state = { down: false, revision: 0 }
  let lastId = 3

  function answer({ method, url, body, headers }: TransportRequest): TransportResponse {
    const { pathname, searchParams: query } = new URL(url)
    const [, collection, id, nested] = pathname.split('/')
    const rows = collection === 'users' && !nested ? users : topics
    const reply = (status: number, data?: unknown, more = {}) => ({
      status,
      body: JSON.stringify(data),
      headers: more,
    })
    if (state.down) return reply(503)
    const values = body ? JSON.parse(body as string) : {}
    if (values.title === 'Taken') return reply(422, { errors: { title: ['is taken'] } })
    if (method === 'POST') return reply(201, rows[rows.push({ ...FILLED, ...values, id: ++lastId }) - 1])
    if (!id || nested) {
      const author = id ?? query.get('authorId')
      const all = rows.filter(
        (row) => (!author || row.authorId === +author) && String(row.title).includes(query.get('q') ?? ''),
      )
      if (query.get('sort') === 'title') all.sort((a, b) => String(a.title).localeCompare(String(b.title)))
      const [page, size] = [Number(query.get('page') ?? 1), Number(query.get('size') ?? 100)]
      return reply(200, all.slice((page - 1) * size, page * size), { 'x-total': String(all.length) })
    }
    const row = rows.find((item) => item.id === +id)
    if (!row) return reply(404)
    const etag = () => `"${state.revision}"`
    if (headers['if-match'] && headers['if-match'] !== etag()) return reply(412)
    if (method !== 'GET') state.revision++
    if (method === 'DELETE') rows.splice(rows.indexOf(row), 1)
    return reply(200, Object.assign(row, values), { etag: etag() })
  }

  async function send(request: TransportRequest): Promise<TransportResponse> {
    const line = `${request.method} ${new URL(request.url).pathname}`
    sent.push(line)
    const gate = gates.find((other) => other.line === line)
    if (!gate) return answer(request)
    gates.splice(gates.indexOf(gate), 1)
    const early = gate.early ? answer(request) : undefined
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

  return { topics, users, sent, state, hold, options: { baseUrl: 'http://forum.test', transport: { send } } }
}
