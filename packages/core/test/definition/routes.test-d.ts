import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'
import { failedWith } from '../../src/client/failed-with.ts'
import { amendApi, createClient, defineApi, endpoint, entity, namespace, resource } from '../../src/index.ts'

const Issue = entity({ name: 'Issue', fields: { id: z.number(), title: z.string(), avatar: z.string() } })
const Summary = entity({ name: 'Summary', fields: { id: z.number() } })
const api = defineApi({
  name: 'forge',
  resources: {
    issues: resource({
      path: '/repos/{repo}/issues',
      entity: Issue,
      params: { repo: z.number() },
      errors: { 404: z.object({ hint: z.string() }) },
      routes: {
        list: {
          response: Summary,
          mapError: (error) => (error.status === 410 ? new Error('gone') : undefined),
        },
        create: {
          body: z.object({ text: z.string() }),
          headers: { 'x-otp': z.string() },
          query: z.object({ dry: z.boolean() }),
        },
        update: { body: entity({ name: 'Edit', fields: { title: z.string(), avatar: z.file() } }) },
      },
    }),
  },
  endpoints: {
    more: namespace({ count: endpoint({ method: 'GET', path: '/count', response: z.string() }) }),
  },
})
const { issues } = createClient(api, { baseUrl: '' })
const params = { repo: 1 }

test('each route has its own types', async () => {
  expectTypeOf(issues.where({ title: 'a' }).all({ params })).resolves.toEqualTypeOf<{ id: number }[]>()
  const created = await issues.create(
    { text: 'a' },
    { params, headers: { 'x-otp': '1' }, query: { dry: true } },
  )
  expectTypeOf(created.title).toBeString()
  expectTypeOf(issues.edit(created, { params }).values.avatar).toExtend<string | Blob>()
  await issues.update(1, { title: 'b' }, { params })
  // @ts-expect-error the header is required
  await issues.create({ text: 'a' }, { params, query: { dry: true } })
  // @ts-expect-error the repo is a number
  await issues.get(1, { params: { repo: 'a' } })
  const error: unknown = undefined
  if (failedWith(error, api.issues.get, 404)) expectTypeOf(error.body.hint).toBeString()
})

test('an amended operation has its new types, and the others keep theirs', () => {
  const amended = amendApi(api, {
    'more.count': { response: z.number() },
    'issues.get': { response: Summary },
  })
  const client = createClient(amended, { baseUrl: '' })
  expectTypeOf(client.more.count()).resolves.toBeNumber()
  expectTypeOf(client.issues.get(1, { params })).resolves.toEqualTypeOf<{ id: number }>()
  expectTypeOf(client.issues.all({ params })).resolves.toEqualTypeOf<{ id: number }[]>()
  // @ts-expect-error no such operation
  amendApi(api, { 'more.cont': {} })
})
