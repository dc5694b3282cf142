import { expectTypeOf, it } from 'vitest'
import { z } from 'zod'
import { createClient, defineApi, endpoint } from '../../src/index.ts'
import { jobFailed } from '../../src/jobs/job-failed.ts'
import { poll } from '../../src/jobs/poll.ts'
import type { EventStream } from '../../src/model/event-stream.ts'
import { createMock, fakeBackend } from '../../src/testing.ts'

const Task = z.object({ status: z.string() })
const task = endpoint({ method: 'GET', path: '/tasks/{uid}', response: Task })
const api = defineApi({
  name: 'work',
  endpoints: {
    watch: endpoint({ method: 'GET', path: '/watch', events: Task }),
    byUrl: endpoint({
      method: 'POST',
      path: '/a',
      job: poll({ status: Task, done: (state) => state.status === 'ok' }),
    }),
    bare: endpoint({ method: 'POST', path: '/b', job: poll() }),
    byTask: endpoint({
      method: 'POST',
      path: '/c',
      job: poll({
        accepted: z.object({ uid: z.number() }),
        status: task,
        input: ({ uid }) => ({ params: { uid } }),
        done: (state) => state.status === 'ok',
      }),
    }),
  },
})
const client = createClient(api, { baseUrl: 'https://work.test' })
type State = { status: string }

it('types events, states and failures', (error: unknown) => {
  expectTypeOf(client.watch()).resolves.toEqualTypeOf<EventStream<State>>()
  expectTypeOf(client.byUrl()).resolves.toEqualTypeOf<State>()
  expectTypeOf(client.bare()).resolves.toEqualTypeOf<undefined>()
  expectTypeOf(
    client.byTask({ onProgress: (state) => expectTypeOf(state).toEqualTypeOf<State>() }),
  ).resolves.toEqualTypeOf<State>()
  if (jobFailed(error, api.byTask)) expectTypeOf(error.state).toEqualTypeOf<State>()
  // @ts-expect-error -- it has no job
  void client.watch({ onProgress() {} })
  // @ts-expect-error -- "uid" is missing
  poll({ status: task, input: () => ({ params: {} }), done: () => true })
})

it('types what a fake answers', () => {
  const handlers = {
    watch: () => [{ status: 'a' }],
    byTask: () => ({ uid: 1 }),
    byUrl: () => ({ status: 'ok' }),
  }
  expectTypeOf(fakeBackend(api, {}, { handlers })).toHaveProperty('send')
  createMock().on(api.byTask).reply({ uid: 1 })
  // @ts-expect-error -- not an event
  fakeBackend(api, {}, { handlers: { watch: () => [1] } })
})
