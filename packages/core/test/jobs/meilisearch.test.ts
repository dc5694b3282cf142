import { describeWith, startMeilisearch } from '@restwright/test-services'
import { beforeAll, expect, it } from 'vitest'
import { z } from 'zod'
import { bearer, createClient, defineApi, endpoint, paginate } from '../../src/index.ts'
import { jobFailed } from '../../src/jobs/job-failed.ts'
import { poll } from '../../src/jobs/poll.ts'
import { failureOf } from '../support/server.ts'

const Film = z.object({ id: z.union([z.number(), z.string()]), title: z.string() })
const Task = z.object({
  uid: z.number(),
  status: z.string(),
  error: z.object({ code: z.string() }).nullable(),
})
const task = endpoint({ method: 'GET', path: '/tasks/{uid}', response: Task })
const api = defineApi({
  name: 'search',
  endpoints: {
    task,
    tasks: endpoint({
      method: 'GET',
      path: '/tasks',
      response: z.array(Task),
      pagination: paginate.cursor({ cursor: 'from', size: 'limit', next: 'next', items: 'results' }),
    }),
    films: endpoint({
      method: 'GET',
      path: '/indexes/{index}/documents',
      response: z.array(Film),
      unwrap: 'results',
    }),
    add: endpoint({
      method: 'POST',
      path: '/indexes/{index}/documents',
      body: z.array(Film),
      bodyFormat: 'ndjson',
      job: poll({
        accepted: z.object({ taskUid: z.number() }),
        status: task,
        input: ({ taskUid }) => ({ params: { uid: taskUid } }),
        done: ({ status }) => status === 'succeeded',
        failed: ({ status }) => status === 'failed',
      }),
    }),
  },
})
const params = { index: 'films' }

describeWith('meilisearch', "Meilisearch's tasks", () => {
  let client
  beforeAll(async () => {
    const server = await startMeilisearch()
    client = createClient(api, { baseUrl: server.url, auth: bearer(server.key), cache: { ttl: 600_000 } })
    return () => client.$close().then(server.stop)
  }, 60_000)

  it('adds NDJSON, and a cached read sees it when the call ends', async () => {
    const films = [
      { id: 1, title: 'Up\nand away' },
      { id: 2, title: 'Amélie' },
      { id: 3, title: 'Ran' },
    ]
    expect(await client.add({ params, body: films.slice(0, 2) })).toMatchObject({ status: 'succeeded' })
    expect(await client.films({ params })).toEqual(films.slice(0, 2))
    await client.add({ params, body: films.slice(2) })
    expect(await client.films({ params })).toEqual(films)
  })

  it('throws a task that failed', async () => {
    const error = await failureOf(client.add({ params, body: [{ id: 'not an id!', title: 'x' }] }))
    expect(jobFailed(error, api.add) && error.state.error.code).toBe('invalid_document_id')
  })

  it('walks a cursor that counts down to 0', async () => {
    await client.add({ params: { index: 'other' }, body: [{ id: 1, title: 'a' }] })
    const { uid } = await client.add({ params: { index: 'other' }, body: [{ id: 2, title: 'b' }] })
    const tasks = await client.tasks.all({ pageSize: 1 })
    expect(tasks.map((each) => each.uid)).toEqual(Array.from({ length: uid + 1 }, (_, at) => uid - at))
  })
})
