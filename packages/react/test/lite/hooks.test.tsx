// @vitest-environment jsdom
import * as core from '@restwright/core'
import { createGatewayHandler } from '@restwright/core/gateway'
import { toRoutes } from '@restwright/core/internal/routes'
import {
  createGatewayClient,
  defineRoutes,
  type Feature,
  withHeaders,
  withRelations,
} from '@restwright/core/lite'
import { fakeBackend } from '@restwright/core/testing'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { act, cleanup, renderHook, waitFor } from '@testing-library/react'
import type { ReactNode } from 'react'
import { expect, it, onTestFinished } from 'vitest'
import * as z from 'zod'
import {
  isOptimistic,
  optimistic,
  resourceQuery,
  RestwrightProvider,
  useDraft,
  useResource,
  useResourceMutation,
} from '../../src/lite.ts'

const { belongsTo, dateTime, defineApi, entity, list, resource } = core

const Label = entity({ name: 'Label', fields: { id: z.number(), name: z.string() } })
const Task = entity({
  name: 'Task',
  fields: {
    id: z.number(),
    title: z.string().min(1, 'is blank'),
    state: z.enum(['open', 'done']).default('open'),
    labelId: z.number().default(1),
    labels: core.optional(list(Label)),
    createdAt: dateTime(),
  },
  readonly: ['id', 'createdAt'],
})
const Change = entity({
  fields: { state: z.enum(['open', 'done']).optional(), labels: z.string().array().optional() },
})
const definition = defineApi({
  name: 'tasks',
  resources: {
    tasks: resource({ path: '/tasks', entity: Task }),
    labelled: resource({ path: '/labelled', entity: Task, routes: { update: { body: Change } } }),
    labels: resource({ path: '/labels', entity: Label }),
  },
  relations: { tasks: { label: belongsTo('labels', 'labelId') } },
})

function setUp(...features: Feature[]) {
  const api = defineRoutes<typeof definition>(JSON.parse(JSON.stringify(toRoutes(definition))), [
    withHeaders,
    withRelations,
  ])
  const made = { defaults: () => ({ createdAt: new Date(0) }) }
  const transport = fakeBackend(
    definition,
    {
      tasks: [{ title: 'One' }],
      labelled: [{ title: 'One', labels: [{ id: 1, name: 'bug' }] }],
      labels: [{ name: 'bug' }],
    },
    { resources: { tasks: made, labelled: made } },
  )
  const gateway = createGatewayHandler(
    core.createClient(definition, { baseUrl: 'http://api.test', transport }),
    {
      expose: {
        tasks: ['list', 'get', 'create', 'update'],
        labelled: ['list', 'update'],
        labels: ['list', 'get'],
      },
    },
  )
  let release!: () => void
  const released = new Promise<void>((resolve) => (release = resolve))
  const client = createGatewayClient(api, {
    url: 'http://app.test',
    features,
    async fetch(url, init) {
      if (init.method !== 'GET') await released
      return gateway(new Request(url, { ...init, signal: null }))
    },
  })
  const queryClient = new QueryClient()
  const wrapper = ({ children }: { children: ReactNode }) => (
    <QueryClientProvider client={queryClient}>
      <RestwrightProvider clients={[client]}>{children}</RestwrightProvider>
    </QueryClientProvider>
  )
  onTestFinished(cleanup)
  return { api, client, release, render: <T,>(hook: () => T) => renderHook(hook, { wrapper }).result }
}

it('has the keys of the full client, so that what a server prefetched is found', () => {
  const options = { where: { state: 'open' as const }, include: ['label' as const] }
  const { queryKey } = resourceQuery(core.createGatewayClient(definition, { url: '/' }).tasks, options)
  expect(resourceQuery(setUp().client.tasks, options).queryKey).toEqual(queryKey)
  expect(queryKey.at(-1)).toHaveProperty('related.0', ['tasks', 'labels'])
})

it('shows a new item at once, with its defaults, and then the saved one', async () => {
  const { api, render, release } = setUp(optimistic)
  const hooks = render(() => ({
    read: useResource(api.tasks),
    write: useResourceMutation(api.tasks, 'create', { optimistic: true }),
  }))
  await waitFor(() => expect(hooks.current.read.data?.items).toHaveLength(1))
  act(() => hooks.current.write.mutate({ values: { title: 'Two' } }))
  await waitFor(() => expect(hooks.current.read.data?.items).toHaveLength(2))
  const guess = hooks.current.read.data!.items[1]!
  expect(guess).toMatchObject({ title: 'Two', state: 'open', createdAt: expect.any(Date) })
  expect([guess.id < 0, isOptimistic(guess)]).toEqual([true, true])
  release()
  await waitFor(() =>
    expect(hooks.current.read.data!.items[1]).toMatchObject({ id: 2, createdAt: new Date(0) }),
  )
})

it("shows only those of a body's values that have the entity's shape", async () => {
  const { api, render } = setUp(optimistic)
  const hooks = render(() => ({
    read: useResource(api.labelled),
    write: useResourceMutation(api.labelled, 'update', { optimistic: true }),
  }))
  await waitFor(() => expect(hooks.current.read.data).toBeDefined())
  act(() => hooks.current.write.mutate({ id: 1, values: { state: 'done', labels: ['docs'] } }))
  await waitFor(() => expect(hooks.current.read.data!.items[0]!.state).toBe('done'))
  expect(hooks.current.read.data!.items[0]!.labels).toEqual([{ id: 1, name: 'bug' }])
})

it('names the feature that an optimistic change needs', async () => {
  const { api, render } = setUp()
  const write = render(() => useResourceMutation(api.tasks, 'create', { optimistic: true }))
  await act(() =>
    expect(write.current.mutateAsync({ values: { title: 'Two' } })).rejects.toThrow(/import optimistic/),
  )
})

it("gives a form the server's messages", async () => {
  const { api, render, release } = setUp()
  release()
  const form = render(() => useDraft(api.tasks, undefined, { initialValues: { title: '' } }))
  await act(() => form.current.save())
  expect([form.current.errors, form.current.error]).toEqual([{ title: ['is blank'] }, null])
  act(() => form.current.set('title', 'Two'))
  expect(await act(() => form.current.save())).toMatchObject({ id: 2, title: 'Two' })
})
