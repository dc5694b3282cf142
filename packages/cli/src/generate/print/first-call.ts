import { array, type Entry, literal, object, quote } from '../code/text.ts'
import { listingOf } from '../infer/lists.ts'
import type { Operation } from '../operations/operation.ts'
import { paramNames } from '../operations/path.ts'
import { type Spelling, spellingOf } from '../schemas/keys.ts'
import { bare, type Property, type Shape } from '../schemas/shape.ts'
import { hasDefaultServer, type Index } from './index-file.ts'
import { parentNames } from './resource.ts'

/** The read that needs the least: a list, if there is one. */
export function firstCall(index: Index, names: ReadonlyMap<Operation, string>, spelling: Spelling): string {
  const calls = index.namespaces
    .flatMap(({ members }) => members)
    .map((member) =>
      'resource' in member
        ? { operation: member.resource.routes.list, isResource: true }
        : { operation: member.operation, isResource: false },
    )
  const effort = ({ operation, isResource }: (typeof calls)[number]): number => {
    const { method, path, query, headers, body, paging, deprecated, answers } = operation
    return (
      (method === 'GET' ? 0 : method === 'DELETE' ? 2000 : 1000) +
      [...query, ...headers, ...(body ? [body] : [])].filter(({ required }) => required).length * 100 +
      path.placeholders.length * 10 +
      (deprecated || answers.events ? 5 : 0) +
      (listingOf(operation) ? 0 : 2) +
      (paging ? 0 : 1) +
      (isResource ? 0 : 0.5)
    )
  }
  const { operation, isResource } = calls.reduce((best, other) =>
    effort(other) < effort(best) ? other : best,
  )
  const tokens = index.schemes.filter(({ type }) => type === 'TokenProvider')
  const scheme =
    tokens.find(({ description = '' }) => !/deprecated/i.test(description)) ?? tokens[0] ?? index.schemes[0]
  const secret =
    scheme?.type === 'TokenProvider' ? 'process.env.API_TOKEN' : "{ username: '…', password: '…' }"
  const options = object([
    [
      'baseUrl',
      !hasDefaultServer(index) &&
        quote(`https://api.example.com${index.servers[0]?.startsWith('/') ? index.servers[0] : ''}`),
    ],
    ['credentials', scheme && object([[scheme.name, secret]])],
  ])
  const input = inputOf(operation, isResource, spelling)
  return `const client = createApiClient(${options === '{}' ? '' : options})\nconsole.log(await client.${names.get(operation)}(${input === '{}' ? '' : input}))`
}

function inputOf(operation: Operation, isResource: boolean, spelling: Spelling): string {
  const { path, params, query, headers, body } = operation
  const names = isResource ? parentNames(operation, spelling) : paramNames(path, spelling)
  const shapes = new Map(path.placeholders.map(({ key }, index) => [names[index]!, params.get(key)]))
  const sample = (shape: Shape | undefined): string => (shape ? sampleOf(shape, spelling, 0) : "'…'")
  const given = (entries: readonly Entry[]): string | false => entries.length > 0 && object(entries)
  return object([
    ['params', given([...shapes].map(([name, shape]) => [name, sample(shape)]))],
    ['query', given(requiredOf(query, spelling, 0))],
    [
      'headers',
      given(headers.filter(({ required }) => required).map(({ key, shape }) => [key, sample(shape)])),
    ],
    ['body', body?.required && sample(body.format === 'binary' ? { kind: 'bytes' } : body.shape)],
  ])
}

function requiredOf(properties: readonly Property[], spelling: Spelling, depth: number): Entry[] {
  const { names } = spellingOf(properties, spelling)
  return properties
    .filter(({ required, readOnly }) => required && !readOnly)
    .map(({ key, shape }) => [names.get(key)!, sampleOf(shape, spelling, depth + 1)])
}

const SAMPLES: Partial<Record<Shape['kind'], string>> = {
  null: 'null',
  boolean: 'true',
  number: '1',
  integer: '1',
  int64: '1n',
  decimal: "'1.00'",
  dateTime: 'new Date()',
  unixTime: 'new Date()',
  dateOnly: "'2000-01-01'",
  file: "new File([], 'name')",
  bytes: 'new Uint8Array()',
  record: '{}',
}

/** A value of the right type, for the user to replace. */
function sampleOf(shape: Shape, spelling: Spelling, depth: number): string {
  const own = bare(shape)
  if (own.kind === 'enum') return literal(own.values[0])
  if (own.kind === 'array') return array(depth < 2 ? [sampleOf(own.item, spelling, depth + 1)] : [])
  if (depth > 4) return SAMPLES[own.kind] ?? (own.kind === 'string' ? "'…'" : '{}')
  if (own.kind === 'union') return sampleOf(own.members[0]!, spelling, depth + 1)
  if (own.kind === 'object') return object(requiredOf(own.properties, spelling, depth))
  return SAMPLES[own.kind] ?? "'…'"
}
