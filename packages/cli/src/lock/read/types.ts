import { toRenamer } from '@restwright/core/internal/routes'
import { itemsOf, type Options, optionsOf, stringOf, Term, type Value } from './syntax.ts'

export interface Field {
  /** In the caller's code. */
  readonly name: string
  readonly type: Type
  readonly readOnly?: boolean
  readonly writeOnly?: boolean
}

/** What a schema in generated code accepts, as far as a caller can tell. */
export interface Type {
  /** `object`, `array`, `record`, `union`, `enum`, `named`, or a plain type such as `string` or `dateTime`. */
  readonly kind: string
  readonly optional?: boolean
  readonly nullable?: boolean
  /** Of a `named` one. */
  readonly name?: string
  /** By the API's key. */
  readonly fields?: ReadonlyMap<string, Field>
  /** A union's members, or the one item of an array or a record. */
  readonly children?: readonly Type[]
  readonly values?: readonly Value[]
  readonly isOpen?: boolean
  /** Such as `max`, with its argument. */
  readonly checks?: Readonly<Record<string, string | number>>
}

const NAMINGS = ['snake_case', 'kebab-case', 'PascalCase'] as const
const RENAMERS = new Map<Value, (name: string) => string>(
  NAMINGS.map((naming) => [naming, toRenamer(naming, 'import')]),
)

export function typeOf(value: Value): Type {
  if (value instanceof Map) return objectOf(new Map([['fields', value]]))
  if (!(value instanceof Term)) return { kind: value === undefined ? 'nothing' : 'unknown' }
  const { name, on, args } = value
  if (!args) return { kind: 'named', name }
  const [first] = args
  const inner = (): Type => typeOf(on?.args ? on : first)
  switch (name) {
    case 'optional':
    case 'nullable':
      return { ...inner(), [name]: true }
    case 'nullish':
      return { ...inner(), optional: true, nullable: true }
    case 'lazy':
    case 'extend':
    case 'strictObject':
      return inner()
    case 'entity':
      return objectOf(optionsOf(first))
    case 'list':
    case 'array':
      return { kind: 'array', children: [inner()] }
    case 'record':
      return { kind: 'record', children: [typeOf(args.at(-1))] }
    case 'union':
      return { kind: 'union', children: itemsOf(first).map(typeOf) }
    case 'enum':
    case 'openEnum':
    case 'literal':
      return { kind: 'enum', values: [first].flat(), isOpen: name === 'openEnum' }
    default: {
      if (!on?.args) return { kind: name === 'instanceof' ? 'bytes' : name }
      const [checked, limit] = [inner(), first instanceof Term ? first.args?.[0] : first]
      return { ...checked, checks: { ...checked.checks, [name]: limit as string | number } }
    }
  }
}

function objectOf(options: Options): Type {
  const [keys, rename] = [optionsOf(options.get('keys')), RENAMERS.get(options.get('naming'))]
  const [readOnly, writeOnly] = [itemsOf(options.get('readonly')), itemsOf(options.get('writeOnly'))]
  const fields = new Map<string, Field>()
  for (const [name, value] of optionsOf(options.get('fields'))) {
    const key = stringOf([keys.get(name)].flat()[0]) ?? rename?.(name) ?? name
    const type = typeOf(value)
    fields.set(key, { name, type, readOnly: readOnly.includes(name), writeOnly: writeOnly.includes(name) })
  }
  return { kind: 'object', fields }
}

/** What lies directly inside a type. It stops at a name. */
export function partsOf({ fields, children = [] }: Type): readonly Type[] {
  return fields ? Array.from(fields.values(), ({ type }) => type) : children
}

/** An object's keys, and the values of those that are enums, which tell a union's tagged copy from its original. */
export function signsOf({ fields }: Type): string[] {
  return [...(fields ?? [])].flatMap(([key, { type }]) => [
    key,
    ...(type.values ? [key + JSON.stringify(type.values)] : []),
  ])
}

/** From 0 for two sets of keys that share none, to 1 for the same keys. */
export function overlap(a: Iterable<string>, b: Iterable<string>): number {
  const [inA, inB] = [new Set(a), new Set(b)]
  const all = new Set([...inA, ...inB]).size
  return all === 0 ? 1 : (inA.size + inB.size - all) / all
}
