import { projectSettings } from './project.ts'

export const ENDPOINTS_A_RESOURCE = 5

const repeat = (count: number, write: (n: number) => string): string =>
  Array.from({ length: count }, (_, n) => write(n)).join('\n')

/** Each entity, query and path has names of its own, so that the checker cannot reuse another's work. */
function definition(resources: number): string {
  return `import { belongsTo, defineApi, endpoint, entity, paginate, resource } from '@restwright/core'
import * as z from 'zod'
${repeat(
  resources,
  (n) => `export const Item${n} = entity({
  name: 'Item${n}',
  fields: { id: z.number(), title${n}: z.string(), parentId: z.number(), done: z.boolean(), createdAt: z.coerce.date() },
  readonly: ['id', 'createdAt'],
})`,
)}
export const api = defineApi({
  name: 'large',
  resources: {${repeat(
    resources,
    (n) => `items${n}: resource({
    path: '/items${n}',
    entity: Item${n},
    query: z.object({ q${n}: z.string().optional() }),
    pagination: paginate.page({ page: 'page', size: 'size' }),
  }),`,
  )}},
  endpoints: {${repeat(
    resources * ENDPOINTS_A_RESOURCE,
    (n) => `call${n}: endpoint({
    path: '/calls${n}/{key${n}}',
    ${n % 2 === 0 ? "method: 'GET', query" : "method: 'POST', body"}: z.object({ in${n}: z.string() }),
    response: z.object({ out${n}: z.number() }),
  }),`,
  )}},
  relations: {${repeat(resources, (n) => `items${n}: { parent: belongsTo('items${(n + 1) % resources}', 'parentId') },`)}},
})`
}

function useOfResource(n: number, parent: number): string {
  return `export async function callItems${n}() {
  const item = await client.items${n}.get(1, { include: ['parent'] })
  const page = await client.items${n}.list({ query: { q${n}: 'x' } })
  // @ts-expect-error: shows that the types have not given way to any
  await client.items${n}.update(1, { title${n}: 1 })
  const made = await client.items${n}.create({ title${n}: 'x', parentId: 1, done: false })
  return { item, page, made, title: item.parent?.title${parent} }
}
export function useItems${n}() {
  useResourceMutation(api.items${n}, 'update').mutate({ id: 1, values: { title${n}: 'x' } })
  return { item: useResource(api.items${n}, 1).data, page: useResource(api.items${n}, { query: { q${n}: 'x' } }).data }
}`
}

function useOfEndpoint(n: number): string {
  const input = `{ params: { key${n}: 1 }, ${n % 2 === 0 ? 'query' : 'body'}: { in${n}: 'x' } }`
  const hook =
    n % 2 === 0
      ? `useEndpoint(api.call${n}, ${input}).data?.out${n}`
      : `useEndpointMutation(api.call${n}).mutate(${input})`
  return `export const call${n} = async () => (await client.call${n}(${input})).out${n}
export const useCall${n} = () => ${hook}`
}

/** Calls every resource and endpoint, through the client and through a hook. */
function app(resources: number): string {
  return `import { createClient } from '@restwright/core'
import { useEndpoint, useEndpointMutation, useResource, useResourceMutation } from '@restwright/react'
import { api } from './api.js'
export const client = createClient(api, { baseUrl: 'https://api.example.com' })
${repeat(resources, (n) => useOfResource(n, (n + 1) % resources))}
${repeat(resources * ENDPOINTS_A_RESOURCE, useOfEndpoint)}`
}

/** The files of a project, by name. */
export function projectFiles(resources: number): Record<string, string> {
  return {
    ...projectSettings(['api.ts', 'app.ts']),
    'api.ts': definition(resources),
    'app.ts': app(resources),
  }
}
