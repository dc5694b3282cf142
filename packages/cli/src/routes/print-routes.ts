import type { AnyApi } from '@restwright/core'
import { toRoutes, traitsNeededBy } from '@restwright/core/internal/routes'
import { CliError } from '../errors.ts'
import { keyText, quote } from '../generate/code/text.ts'
import type { Exports } from './evaluate.ts'

/** The module of routes for each API among `exports`. `from` is how it imports the definition's types. */
export function printRoutes(exports: Exports, from: string): string {
  const apis = Object.entries(exports).filter(
    (entry): entry is [string, AnyApi] =>
      (entry[1] as Partial<AnyApi> | null | undefined)?.$api?.members !== undefined,
  )
  if (apis.length === 0) throw new CliError('it exports nothing that defineApi() made')
  if (apis.some(([, api]) => api.$api.isRoutes))
    throw new CliError('it holds routes already; name the definition')
  const taken = new Set(Object.keys(exports))
  const claim = (wanted: string): string => {
    let name = wanted.replace(/[^\w$]|^(?=\d)/g, '_')
    while (taken.has(name)) name += '_'
    taken.add(name)
    return name
  }
  const types = claim('definition')
  const locals = new Map<string, string>()
  const imported = (name: string): string => locals.get(name) ?? locals.set(name, claim(name)).get(name)!
  const define = imported('defineRoutes')
  const parts = apis.flatMap(([name, api]) => printApi(name, api, { types, define, claim, imported }))
  const names = [...locals].map(([name, local]) => (name === local ? name : `${name} as ${local}`))
  const imports = `import { ${names.join(', ')} } from '@restwright/core/lite'\nimport type * as ${types} from ${quote(from)}\n`
  return [imports, ...parts].join('\n')
}

interface Names {
  readonly types: string
  readonly define: string
  readonly claim: (wanted: string) => string
  /** The local name of an export of the lite entry. */
  readonly imported: (name: string) => string
}

/** Each member of an API with namespaces is also an API by itself, so that a bundler can leave the others out. */
function printApi(name: string, api: AnyApi, { types, define, claim, imported }: Names): string[] {
  const { members, ...head } = toRoutes(api)
  const whole = `(typeof ${types})[${quote(name)}]`
  const exported = (as: string, type: string, own: string[], held = members): string => {
    const traits = traitsNeededBy({ ...head, members: held }).map(imported)
    const routes = `{ ${entriesOf(head).join(', ')}, members: {${own.map((entry) => `\n  ${entry},`).join('')}\n} }`
    const value = `: ${type} = /* @__PURE__ */ ${define}(${routes}${traits.length > 0 ? `, [${traits.join(', ')}]` : ''})\n`
    if (as !== 'default') return `export const ${as}${value}`
    const local = claim('routes')
    return `const ${local}${value}export default ${local}\n`
  }
  const all = Object.values(api.$api.members)
  if (all.length < 2 || !all.some((member) => member.$members))
    return [exported(name, whole, entriesOf(members, 1))]
  const parts = Object.keys(members).map((key) => ({ key, local: claim(`${key}Routes`) }))
  const entryOf = ({ key, local }: (typeof parts)[number]): string => `${keyText(key)}: ${local}`
  const suffix = name === 'default' ? 'Api' : name[0]!.toUpperCase() + name.slice(1)
  return [
    ...parts.map(({ key, local }) => `const ${local} = ${literal(members[key], 0)} as const\n`),
    exported(name, whole, parts.map(entryOf)),
    ...parts.map((part) =>
      exported(claim(part.key + suffix), `Pick<${whole}, '$api' | ${quote(part.key)}>`, [entryOf(part)], {
        [part.key]: members[part.key]!,
      }),
    ),
  ]
}

function entriesOf(record: object, depth?: number): string[] {
  return Object.entries(record).map(
    ([key, value]) => `${keyText(key)}: ${literal(value, key === '$resource' ? undefined : depth)}`,
  )
}

/** With a `depth`, each member has a line of its own, so that a change makes a small diff. */
function literal(value: unknown, depth?: number): string {
  if (typeof value === 'string') return quote(value)
  if (typeof value !== 'object' || value === null) return String(value)
  if (Array.isArray(value)) return `[${value.map((item) => literal(item)).join(', ')}]`
  if (depth === undefined) return Object.keys(value).length > 0 ? `{ ${entriesOf(value).join(', ')} }` : '{}'
  const margin = `\n${'  '.repeat(depth)}`
  return `{${entriesOf(value, depth + 1)
    .map((entry) => `${margin}  ${entry},`)
    .join('')}${margin}}`
}
