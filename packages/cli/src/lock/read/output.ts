import { camelCase } from '../../generate/code/names.ts'
import { isIdentifier } from '../../generate/code/text.ts'
import { callsOf, type WrittenCall } from './members.ts'
import type { Reported } from './sources.ts'
import { callOf, constantsOf, optionsOf, parseValue, stringOf, Term, type Value } from './syntax.ts'
import { type Type, typeOf } from './types.ts'

export interface WrittenNamespace {
  /** Of its constant, and of its file. */
  readonly binding: string
  readonly isResource: boolean
}

export interface WrittenSchema {
  readonly inputName: string | undefined
  /** Parsed on first use, since most imports need few. */
  readonly type: () => Type
}

/** What the files of an import offer to a caller. */
export interface Output {
  readonly name: string | undefined
  readonly namespaces: ReadonlyMap<string, WrittenNamespace>
  readonly calls: readonly WrittenCall[]
  readonly schemas: ReadonlyMap<string, WrittenSchema>
  /** The code that makes each one's authenticator. */
  readonly credentials: ReadonlyMap<string, string>
  /** The names in `baseUrls`, by URL. */
  readonly bases: ReadonlyMap<string, string>
  readonly server: string | undefined
  /** The `security` of the calls that state none. */
  readonly security: Value
  /** The API's keys whose field has a number in some object, since another key had the name. */
  readonly numberedKeys: ReadonlySet<string>
  readonly reported: Reported
  /** The files that are missing, or are no longer as an import writes them. */
  readonly unreadable: readonly string[]
}

/** `files` holds the text of each file of code. */
export function readOutput(files: ReadonlyMap<string, string>, reported: Reported): Output {
  const unreadable: string[] = []
  const attempt = <Found>(file: string, read: (text: string) => Found): Found | undefined => {
    try {
      if (files.has(file)) return read(files.get(file)!)
    } catch (error) {
      if (!(error instanceof SyntaxError || error instanceof RangeError)) throw error
    }
    unreadable.push(file)
    return undefined
  }
  const index = attempt('index.ts', readIndex)
  const namespaces = new Map<string, WrittenNamespace>()
  const calls = [...(index?.bindings ?? [])].flatMap(([name, binding]) => {
    const found = attempt(`${binding}.ts`, (text) => {
      const value = parseValue(text, constantsOf(text).get(binding) ?? text.length)
      return { calls: callsOf(name, value), isResource: callOf(value, 'resource') !== undefined }
    })
    namespaces.set(name, { binding, isResource: found?.isResource ?? false })
    return found?.calls.filter((call) => call.name.split('.').every(isIdentifier)) ?? []
  })
  const hasSchemas = /^export \* from/m.test(files.get('index.ts') ?? '') || files.has('schemas.ts')
  return {
    name: index?.name,
    namespaces,
    calls,
    schemas: (hasSchemas && attempt('schemas.ts', readSchemas)) || new Map(),
    credentials: index?.credentials ?? new Map(),
    bases: index?.bases ?? new Map(),
    server: index?.server,
    security: index?.security,
    numberedKeys: new Set(
      [...files].flatMap(([name, text]) => (unreadable.includes(name) ? [] : numberedKeysIn(text))),
    ),
    reported,
    unreadable,
  }
}

function readIndex(text: string): Pick<Output, 'name' | 'credentials' | 'bases' | 'server' | 'security'> & {
  bindings: Map<string, string>
} {
  const valueAfter = (pattern: RegExp): Value => {
    const match = pattern.exec(text)
    return match ? parseValue(text, match.index + match[0].length) : undefined
  }
  const definition = callOf(valueAfter(/^export const api\b[^=]*=/m), 'defineApi')
  const factory = /^export function createApiClient[^]*/m.exec(text)?.[0]
  if (!definition || !factory) throw new SyntaxError('it has no definition')
  const bindings = [...optionsOf(definition.get('endpoints'))].flatMap(([name, term]) =>
    term instanceof Term && isIdentifier(name) ? [[name, term.name] as const] : [],
  )
  const bases = [...optionsOf(valueAfter(/^ {2,}(?:return createClient\(api, \{.*?)?baseUrls:/m))].flatMap(
    ([name, url]) => (typeof url === 'string' && isIdentifier(name) ? [[url, name] as const] : []),
  )
  const credentials = factory.matchAll(/credentials\.([\w$]+)\s+\?([^]*?)\s:\s+(?:undefined|\[\])/g)
  return {
    name: stringOf(definition.get('name')),
    bindings: new Map(bindings),
    credentials: new Map(Array.from(credentials, ([, name, code]) => [name!, code!])),
    bases: new Map(bases),
    server: stringOf([valueAfter(/^export const servers =/m)].flat()[0]),
    security: valueAfter(/\bauth: options\.auth \?\? schemeAuth\(\s*schemes,/),
  }
}

/** Such a name is never the one that `naming` gives, so it is always listed under `keys`. */
function numberedKeysIn(text: string): string[] {
  return [...text.matchAll(/\bkeys: (?=\{)/g)].flatMap(({ index }) =>
    [...optionsOf(valueAt(text, index + 'keys:'.length))].flatMap(([name, value]) => {
      const key = stringOf([value].flat()[0])
      return key !== undefined && name !== key && name !== camelCase(key) ? [key] : []
    }),
  )
}

function readSchemas(text: string): Map<string, WrittenSchema> {
  const schemas = new Map<string, WrittenSchema>()
  for (const [name, offset] of constantsOf(text)) {
    const inputName = /^\s*lazy<\s*[\w$]+,\s*([A-Za-z_$][\w$]*)/.exec(text.slice(offset, offset + 400))?.[1]
    let type: Type | undefined
    if (isIdentifier(name))
      schemas.set(name, { inputName, type: () => (type ??= typeOf(valueAt(text, offset))) })
  }
  return schemas
}

/** A damaged schema keeps its name, and the list of changes shows it as retyped. */
function valueAt(text: string, offset: number): Value {
  try {
    return parseValue(text, offset)
  } catch {
    return undefined
  }
}
