export const NAMESPACES = 20
const ENTITIES_EACH = 40
const RESOURCES_EACH = 5
const ENDPOINTS_EACH = 20

export type Style = 'schemas' | 'plain' | 'deferred'

const range = (count: number, from: number = 0): number[] => Array.from({ length: count }, (_, n) => from + n)

function fieldsOf(n: number): string {
  const texts = range(8).map((field) => `text${n}x${field}: z.string().nullable()`)
  return `id: z.number(), isOpen: z.boolean(), tagNames: z.array(z.string()), ${texts.join(', ')}`
}

const queryOf = (n: number): string =>
  `z.object({ search${n}: z.string().optional(), perPage: z.int().optional() })`

function entityOf(n: number, style: Style): string {
  if (style === 'schemas') return `export const Item${n} = { ${fieldsOf(n)} }`
  const owner = n % 4 === 0 ? '' : `, owner: Item${n - (n % 4)}`
  const made = `entity({ name: 'Item${n}', fields: { ${fieldsOf(n)}${owner} }, naming: 'snake_case', readonly: ['id'] })`
  return `export const Item${n} = ${style === 'deferred' ? `lazy(() => ${made})` : made}`
}

function namespaceOf(group: number, style: Style): string {
  const first = group * ENTITIES_EACH
  const [resources, endpoints] = [range(RESOURCES_EACH, first), range(ENDPOINTS_EACH, first + RESOURCES_EACH)]
  if (style === 'schemas')
    return `export const group${group} = [${[...resources, ...endpoints].map(queryOf).join(', ')}]`
  const defer = style === 'deferred' ? '() => ' : ''
  const members = [
    ...resources.map(
      (n) => `items${n}: ${defer}resource({ path: '/items${n}', entity: Item${n}, query: ${queryOf(n)} })`,
    ),
    ...endpoints.map(
      (n) =>
        `call${n}: ${defer}endpoint({ method: 'POST', path: '/calls${n}/{key}', query: ${queryOf(n)}, body: Item${n}, response: Item${n + 15} })`,
    ),
  ]
  return `export const group${group} = namespace({\n${members.join(',\n')}\n})`
}

/** 1,000 operations and 800 entities. `schemas` has only what the validator builds for them. */
export function largeDefinition(style: Style, typed: boolean = false): string {
  const groups = range(NAMESPACES).map((group) => `group${group}`)
  const type = `export interface Large extends Api<{}, { ${groups.map((name) => `${name}: typeof ${name}`).join('; ')} }> {}`
  return [
    `import { ${typed ? 'type Api, ' : ''}createClient, defineApi, endpoint, entity, lazy, namespace, resource } from '@restwright/core'`,
    "import * as z from 'zod'",
    ...range(NAMESPACES * ENTITIES_EACH).map((n) => entityOf(n, style)),
    ...range(NAMESPACES).map((group) => namespaceOf(group, style)),
    ...(typed ? [type] : []),
    ...(style === 'schemas'
      ? []
      : [
          `export const api${typed ? ': Large' : ''} = defineApi({ name: 'large', endpoints: { ${groups.join(', ')} } })`,
          "export const client = createClient(api, { baseUrl: 'https://api.example.com' })",
          'export const items = client.group0.items0.get.length',
        ]),
  ].join('\n')
}
