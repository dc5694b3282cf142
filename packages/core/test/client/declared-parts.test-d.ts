import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'
import { failedWith } from '../../src/client/failed-with.ts'
import { createClient, defineApi, endpoint, entity, namespace, resource } from '../../src/index.ts'

const Issue = entity({ name: 'Issue', fields: { id: z.number(), title: z.string() } })
const api = defineApi({
  name: 'forge',
  endpoints: {
    repos: namespace({
      issues: () => resource({ path: '/issues', entity: Issue }),
      file: endpoint({
        method: 'GET',
        path: '/repos/{id}/files/{+path}',
        params: z.object({ id: z.number() }),
        headers: { 'x-tenant': z.string(), 'x-raw': z.boolean().optional(), accept: 'text/plain' },
        response: { 200: z.string(), 202: Issue, 204: undefined },
        errors: { 404: z.object({ hint: z.string() }), '5xx': z.object({ trace: z.number() }) },
      }),
    }),
  },
})
const { repos } = createClient(api, { baseUrl: '', overrides: { 'repos.issues.get': {}, 'repos.file': {} } })

test('a namespace has the types of its members, deferred or not', () => {
  expectTypeOf(repos.issues.get(1)).resolves.toEqualTypeOf<{ id: number; title: string }>()
  // @ts-expect-error no such operation
  createClient(api, { baseUrl: '', overrides: { 'repos.files': {} } })
})

test('parameters and headers have their types, and a response those of each status', () => {
  const params = { id: 1, path: 'a/b' }
  expectTypeOf(
    repos.file({ params, headers: { 'x-tenant': 'a', 'x-raw': true, other: 'b' } }),
  ).resolves.toEqualTypeOf<string | { id: number; title: string } | undefined>()
  // @ts-expect-error a required header is missing
  void repos.file({ params })
  // @ts-expect-error the id is a number
  void repos.file({ params: { id: '1', path: 'a' }, headers: { 'x-tenant': 'a' } })
})

test('failedWith narrows a caught error', () => {
  const error: unknown = undefined
  expectTypeOf(failedWith(error, api.repos.file)).toBeBoolean()
  if (failedWith(error, api.repos.file, 404)) expectTypeOf(error.body).toEqualTypeOf<{ hint: string }>()
  if (failedWith(error, api.repos.file))
    expectTypeOf(error.body).toEqualTypeOf<{ hint: string } | { trace: number }>()
  // @ts-expect-error that status is not declared
  failedWith(error, api.repos.file, 409)
})
