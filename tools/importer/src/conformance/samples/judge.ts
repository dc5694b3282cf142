import { fullFormats } from 'ajv-formats/dist/formats.js'
import { Ajv2020, type ValidateFunction } from 'ajv/dist/2020.js'
import { isObject, type Json, targetOf } from '../description.ts'

const PLAIN =
  /^(const|multipleOf|pattern|uniqueItems|dependentRequired|(min|max)(imum|Length|Items|Properties))$/
const NESTED = /^(not|if|then|else|items|contains|additionalProperties|propertyNames)$/
const LISTS = /^(allOf|anyOf|oneOf|prefixItems)$/
const TYPES = /^(string|number|integer|boolean|object|array|null)$/

const FORMATS = {
  date: fullFormats.date,
  'date-time': fullFormats['date-time'],
  uuid: fullFormats.uuid,
  decimal: /^-?\d+(\.\d+)?$/,
}

/** A pattern matches code points where it can. One that JavaScript cannot compile constrains nothing. */
export function toRegExp(pattern: string): RegExp {
  // Without the flag, Java's \p{Alnum} would compile as plain letters.
  for (const flags of /\\p\{/i.test(pattern) ? ['u'] : ['u', '']) {
    try {
      return new RegExp(pattern, flags)
    } catch {
      continue
    }
  }
  return /(?:)/
}

interface Context {
  readonly judge: Judge
  readonly schema: Json
}

function createAjv(): Ajv2020 {
  return new Ajv2020({
    strict: false,
    meta: false,
    validateSchema: false,
    messages: false,
    logger: false,
    passContext: true,
    ownProperties: true,
    multipleOfPrecision: 9,
    formats: FORMATS,
    code: { optimize: false, regExp: Object.assign((text: string) => toRegExp(text), { code: 'toRegExp' }) },
    keywords: [
      {
        keyword: 'subschema',
        errors: false,
        validate(this: Context, path: string[], value: unknown): boolean {
          return this.judge.fits(
            path.reduce((node, key) => node[key], this.schema),
            value,
          )
        },
      },
      {
        keyword: 'eachProperty',
        type: 'object',
        errors: false,
        validate(this: Context, _: true, value: Json): boolean {
          const { properties } = this.schema
          return Object.keys(value).every(
            (key) => !Object.hasOwn(properties, key) || this.judge.fits(properties[key], value[key]),
          )
        },
      },
    ],
  })
}

/** One level of a schema as JSON Schema 2020-12. Each subschema is left to a validator of its own. */
function levelOf(schema: Json): Json {
  const level: Json = {}
  for (const [key, value] of Object.entries<Json>(schema)) {
    if (PLAIN.test(key)) level[key] = value
    else if (NESTED.test(key) && !Array.isArray(value)) level[key] = { subschema: [key] }
    else if (LISTS.test(key) && value?.length > 0)
      level[key] = value.map((_: unknown, index: number) => ({ subschema: [key, index] }))
    else if (/^(required|enum)$/.test(key) && Array.isArray(value) && value.length > 0) level[key] = value
  }
  const types = [schema.type].flat().filter((type) => TYPES.test(type))
  if (types.length > 0) level.type = types
  if (Object.hasOwn(FORMATS, schema.format)) level.format = schema.format
  for (const [exclusive, bound] of [
    ['exclusiveMinimum', 'minimum'],
    ['exclusiveMaximum', 'maximum'],
  ] as const) {
    const limit = schema[exclusive] === true ? schema[bound] : schema[exclusive]
    if (typeof limit === 'number') level[exclusive] = limit
  }
  if (isObject(schema.properties)) level.eachProperty = true
  if (level.additionalProperties && level.eachProperty)
    level.properties = Object.fromEntries(Object.keys(schema.properties).map((key) => [key, true]))
  if (isObject(schema.patternProperties))
    level.patternProperties = Object.fromEntries(
      Object.keys(schema.patternProperties).map((key) => [key, { subschema: ['patternProperties', key] }]),
    )
  // A discriminator picks the member, so the members may overlap.
  if (schema.discriminator && level.oneOf) return { ...level, oneOf: undefined, anyOf: level.oneOf }
  return level
}

/**
 * Validates values with Ajv. Compiling whole schemas would take most of a run, and overflows the stack on large
 * cycles, so each level is compiled when a value reaches it, and equal levels share a validator.
 */
export class Judge {
  readonly #document: Json
  readonly #ajv = createAjv()
  readonly #byText = new Map<string, ValidateFunction | undefined>()
  readonly #bySchema = new Map<object, ValidateFunction | undefined>()
  /** The references being followed, so that a parent that lists its children ends. */
  readonly #open: [target: unknown, value: unknown][] = []

  constructor(document: Json) {
    this.#document = document
  }

  fits(schema: Json, value: unknown): boolean {
    if (!isObject(schema)) return schema !== false
    const isNullable = schema.nullable === true || schema['x-nullable'] === true
    if (value === null && isNullable) return !Array.isArray(schema.enum) || schema.enum.includes(null)
    if (typeof schema.$ref === 'string' && !this.#fitsTarget(targetOf(this.#document, schema.$ref), value))
      return false
    return this.#validatorOf(schema)?.call({ judge: this, schema }, value) === true
  }

  #fitsTarget(target: Json, value: unknown): boolean {
    if (this.#open.some(([own, given]) => own === target && given === value)) return true
    this.#open.push([target, value])
    try {
      return this.fits(target, value)
    } finally {
      this.#open.pop()
    }
  }

  /** Nothing fits a schema that Ajv rejects. */
  #validatorOf(schema: Json): ValidateFunction | undefined {
    if (this.#bySchema.has(schema)) return this.#bySchema.get(schema)
    const text = JSON.stringify(levelOf(schema))
    if (!this.#byText.has(text)) {
      try {
        this.#byText.set(text, this.#ajv.compile(JSON.parse(text)))
      } catch {
        this.#byText.set(text, undefined)
      }
    }
    return this.#bySchema.set(schema, this.#byText.get(text)).get(schema)
  }
}
