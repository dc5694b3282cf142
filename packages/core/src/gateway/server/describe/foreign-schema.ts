import type { Schema } from '../../../schema/schema.ts'
import { isObject, mapValues } from '../../../util/data/objects.ts'

/** A schema of OpenAPI 3.0. */
export interface JsonSchema {
  readonly properties?: Readonly<Record<string, JsonSchema>> | undefined
  readonly required?: readonly string[] | undefined
  readonly [keyword: string]: unknown
}

export function objectOf(
  properties: Record<string, JsonSchema>,
  required: string[] = Object.keys(properties),
): JsonSchema {
  return { type: 'object', properties, required }
}

export const DATE: JsonSchema = objectOf({ $date: { type: 'string', format: 'date-time' } })
export const BIGINT: JsonSchema = objectOf({ $bigint: { type: 'string', pattern: '^-?\\d+$' } })
export const FILE: JsonSchema = { type: 'string', format: 'binary' }

type Convert = (options: { target: string; libraryOptions: object | undefined }) => JsonSchema

/** Left to themselves, validators refuse a whole schema for one part that JSON cannot hold. */
const LIBRARY_OPTIONS: Readonly<Record<string, object>> = {
  zod: {
    unrepresentable: 'any',
    override({
      zodSchema,
      jsonSchema,
    }: {
      zodSchema: { _zod: { def: { type: string } } }
      jsonSchema: object
    }) {
      Object.assign(jsonSchema, { date: DATE, bigint: BIGINT }[zodSchema._zod.def.type])
    },
  },
  arktype: { fallback: { date: () => DATE, default: ({ base }: { base: object }) => base } },
  valibot: { errorMode: 'ignore' },
}

/** By Standard JSON Schema. The app's form is a schema's output, but what is sent may leave out what has a default. */
export function foreignSchema(schema: Schema, isSent: boolean): JsonSchema {
  const output = convert(schema, 'output')
  return isSent && output.required ? { ...output, required: convert(schema, 'input').required } : output
}

function convert(schema: Schema, side: 'input' | 'output'): JsonSchema {
  const { vendor, jsonSchema } = schema['~standard'] as {
    vendor: string
    jsonSchema?: Record<typeof side, Convert>
  }
  for (const target of jsonSchema ? ['openapi-3.0', 'draft-07'] : []) {
    try {
      const root = jsonSchema![side]({ target, libraryOptions: LIBRARY_OPTIONS[vendor] })
      const { $schema: _, $defs: __, definitions: ___, ...own } = root
      return inline(own, root, ['#']) as JsonSchema
    } catch {
      // It does not know this target, or cannot describe the schema.
    }
  }
  return {}
}

/** A `$ref` would point nowhere once the schema is part of a larger document. */
function inline(value: unknown, root: JsonSchema, within: readonly string[]): unknown {
  if (Array.isArray(value)) return value.map((item) => inline(item, root, within))
  if (!isObject(value)) return value
  const { $ref, ...rest } = value
  if (typeof $ref !== 'string') return mapValues(value, (item) => inline(item, root, within))
  if (within.includes($ref) || within.length > 4) return {}
  const keys = $ref
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'))
  const target = keys.reduce<unknown>((place, key) => (isObject(place) ? place[key] : undefined), root)
  return inline({ ...(target as object), ...rest }, root, [...within, $ref])
}
