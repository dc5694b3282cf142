import type { Schema } from './schema.ts'

/** What a validator's own definition says about one schema. Standard Schema has no way to ask. */
export interface Structure {
  /** The schemas of the same value: the one inside `optional` or `default`, or the members of a union. */
  readonly options?: readonly Schema[] | undefined
  /** The declared keys of an object. */
  readonly entries?: Readonly<Record<string, Schema>> | undefined
  /** The schema of an array's items, or of a record's values. */
  readonly item?: Schema | undefined
  /** The type of a schema that has no parts, in its validator's words, such as `string`. */
  readonly type?: string
  /** Whether the schema returns what it was given, provided that its `options` and `item` do. */
  readonly isVerbatim: boolean
}

/** The properties of a definition in Zod 4, Zod 3 and Valibot. */
interface Definition {
  readonly type?: unknown
  readonly typeName?: string
  readonly coerce?: boolean
  readonly normalize?: boolean
  readonly fallback?: unknown
  readonly checks?: readonly { readonly kind?: string; readonly _zod?: { def: { check: string } } }[]
  readonly pipe?: readonly { readonly kind: string; readonly type: string }[]
  readonly innerType?: Schema
  readonly wrapped?: Schema
  readonly options?: readonly Schema[]
  readonly element?: Schema
  readonly item?: Schema
  readonly valueType?: Schema
  readonly value?: Schema
}

interface Readable {
  readonly _zod?: { readonly def: Definition }
  readonly _def?: Definition
  readonly shape?: Structure['entries']
  readonly entries?: Structure['entries']
  /** ArkType's. */
  readonly includesTransform?: boolean
}

const LEAVES =
  /^(string|number|boolean|null|undefined|literal|(native)?enum|picklist|any|unknown|file|custom)$/
const WRAPPERS = /^((non|exact_)?optional|nullable|nullish|default|prefault|readonly)$/

/** Reads Zod, Valibot and ArkType. A schema of another library has no parts, and is not taken to be verbatim. */
export function structureOf(schema: Schema): Structure {
  const { vendor } = schema['~standard']
  const { _zod, _def, shape, entries, includesTransform } = schema as Readable
  if (vendor === 'arktype') return { isVerbatim: includesTransform === false }
  const definition = vendor === 'valibot' ? (schema as Definition) : vendor === 'zod' && (_zod?.def ?? _def)
  if (!definition) return { isVerbatim: false }
  const type = definition.typeName?.slice('Zod'.length).toLowerCase() ?? (definition.type as string)
  const isVerbatim = !convertsValues(definition)
  if (WRAPPERS.test(type)) return { options: [(definition.innerType ?? definition.wrapped)!], isVerbatim }
  if (/(union|variant)$/.test(type)) return { options: definition.options, isVerbatim }
  if (type === 'record') return { item: definition.valueType ?? definition.value, isVerbatim }
  if (type === 'array')
    return { item: definition.element ?? definition.item ?? (definition.type as Schema), isVerbatim }
  // An object leaves out the keys that it does not declare.
  if (type.endsWith('object')) return { entries: shape ?? entries, isVerbatim: false }
  return { type, isVerbatim: isVerbatim && LEAVES.test(type) }
}

function convertsValues({ coerce, normalize, fallback, checks = [], pipe = [] }: Definition): boolean {
  return (
    Boolean(coerce || normalize) ||
    fallback !== undefined ||
    checks.some(({ kind, _zod }) => /^(overwrite|trim|to\w+Case)$/.test(kind ?? _zod?.def.check ?? '')) ||
    pipe
      .slice(1)
      .some(({ kind, type }) => !/^(validation|metadata)$/.test(kind) && !/^(brand|readonly)$/.test(type))
  )
}

/** Whether a schema is known to return every valid value unchanged. */
export function isVerbatim(schema: Schema): boolean {
  const { options = [], item, isVerbatim: itself } = structureOf(schema)
  return itself && options.every(isVerbatim) && (!item || isVerbatim(item))
}

/** The declared keys of an object schema, inside any wrappers. For a union, those of all its members. */
export function entriesIn(schema: Schema | undefined): Structure['entries'] {
  const { entries, options = [] } = schema ? structureOf(schema) : ({} as Partial<Structure>)
  const found = options.map(entriesIn).filter((inner) => inner !== undefined)
  return entries ?? (found.length > 0 ? (Object.assign({}, ...found) as Structure['entries']) : undefined)
}

/** The schema of one key or index of a value. */
export function schemaAt(schema: Schema | undefined, key: string | number): Schema | undefined {
  const { entries, item, options = [] } = schema ? structureOf(schema) : ({} as Partial<Structure>)
  if (entries) return Object.hasOwn(entries, key) ? entries[key] : undefined
  return item ?? options.map((option) => schemaAt(option, key)).find(Boolean)
}
