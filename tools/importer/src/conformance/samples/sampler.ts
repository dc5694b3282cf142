import { isObject, type Json, listOf, targetOf } from '../description.ts'
import { Conjunction } from './conjunction.ts'
import { Judge } from './judge.ts'
import type { Random } from './random.ts'
import { sampleNumber, sampleString } from './scalars.ts'

export interface Wish {
  readonly random: Random
  /** Whether to include what is optional. */
  readonly isFull: boolean
  /** In `text`, such as a query or a form, nothing is null or empty, since the specification has no form for that. */
  readonly place: 'json' | 'text' | 'header'
}

interface Attempt extends Wish {
  /** Whether each part is validated as it is made, and an optional part left out where none is valid. */
  readonly isCareful: boolean
  budget: number
}

/** The chance of an optional property, by the number of objects around it. */
const CHANCES = [1, 0.8, 0.4, 0.2, 0.1]
const OPTIONAL_VALUES = 120
const DEEPEST = 14

export const NO_SAMPLE: unique symbol = Symbol('no sample')

const marks = new WeakMap<object, Map<string, 'readOnly' | 'writeOnly'>>()

/** A value without the properties that `sample` has as `readOnly`, as in a request, or as `writeOnly`. */
export function without(mark: 'readOnly' | 'writeOnly', value: Json, sample: Json = value): Json {
  if (Array.isArray(value)) return value.map((item, index) => without(mark, item, sample?.[index] ?? null))
  if (!isObject(value)) return value
  const own = marks.get(sample)
  const kept = Object.keys(value).filter((key) => own?.get(key) !== mark)
  const copy = Object.fromEntries(kept.map((key) => [key, without(mark, value[key], sample?.[key] ?? null)]))
  if (own) marks.set(copy, own)
  return copy
}

export function hasMarks(mark: 'readOnly' | 'writeOnly', sample: Json): boolean {
  if (typeof sample !== 'object' || sample === null) return false
  return (
    [...(marks.get(sample)?.values() ?? [])].includes(mark) ||
    Object.values(sample).some((own) => hasMarks(mark, own))
  )
}

/** Makes values for the schemas of one description. Each value that it returns has passed Ajv. */
export class Sampler {
  readonly judge: Judge
  readonly #document: Json

  constructor(document: Json) {
    this.#document = document
    this.judge = new Judge(document)
  }

  sample(schema: Json, wish: Wish): Json {
    for (let round = 0; round < 5; round++) {
      const attempt = {
        ...wish,
        isFull: wish.isFull ? round < 3 : round > 2,
        isCareful: round > 0,
        budget: OPTIONAL_VALUES,
      }
      const value = this.#value([schema], attempt, 0)
      if (value !== NO_SAMPLE && this.judge.fits(schema, value)) return value
    }
    return NO_SAMPLE
  }

  #value(schemas: readonly Json[], attempt: Attempt, depth: number, isRoot: boolean = true): Json {
    for (let tries = attempt.isCareful ? 3 : 1; tries > 0; tries--) {
      if (depth > DEEPEST || --attempt.budget < -5000) break
      const schema = new Conjunction(this.#document, attempt.random, schemas)
      const mayBeNull = !isRoot && attempt.place === 'json' && attempt.random.chance(0.15)
      if (mayBeNull && isNullable(schema) && this.#fitsAll(schemas, null)) return null
      const value = this.#make(schema, attempt, depth)
      if (value !== NO_SAMPLE && (!attempt.isCareful || this.#fitsAll(schemas, value))) return value
    }
    return NO_SAMPLE
  }

  #fitsAll(schemas: readonly Json[], value: unknown): boolean {
    return schemas.every((schema) => this.judge.fits(schema, value))
  }

  #make(schema: Conjunction, attempt: Attempt, depth: number): Json {
    const { random, place } = attempt
    const [first, ...others] = [...schema.all('const').map((value) => [value]), ...schema.all('enum')]
    const values = listOf(first).filter((value) => others.every((own) => listOf(own).includes(value)))
    if (values.length > 0) return random.pick(values.filter((value) => value !== null)) ?? null
    const type = typeOf(schema, attempt)
    if (type === 'object') return this.#object(schema, attempt, depth)
    if (type === 'array') return this.#array(schema, attempt, depth)
    if (type === 'boolean') return random.chance(0.5)
    if (type === 'integer' || type === 'number') return sampleNumber(schema, random, type === 'integer')
    return type === 'null' ? null : sampleString(schema, random, place === 'header')
  }

  #array(schema: Conjunction, attempt: Attempt, depth: number): Json {
    const wanted = depth < 2 && attempt.budget > 0 ? 2 : depth < 6 ? 1 : 0
    const least = Math.max(0, ...schema.all('minItems'))
    const length = Math.min(Math.max(least, wanted), 1000, ...schema.all('maxItems'))
    const isUnique = schema.all('uniqueItems').includes(true)
    const items: Json[] = []
    for (let tries = 0; items.length < length && tries < length + (isUnique ? 5 : 0); tries++) {
      const own = schema.parts.map((part) => part.prefixItems?.[items.length] ?? part.items)
      const item = this.#value(own.filter(isObject), attempt, depth + 0.5, false)
      const isRepeat = isUnique && items.some((other) => JSON.stringify(other) === JSON.stringify(item))
      if (item !== NO_SAMPLE && !isRepeat) items.push(item)
    }
    return items.length < (attempt.place === 'json' ? least : 1) ? NO_SAMPLE : items
  }

  #object(schema: Conjunction, attempt: Attempt, depth: number): Json {
    const { random, isFull, place } = attempt
    const maps = schema.all('properties').filter(isObject)
    const declared = new Set(maps.flatMap((map) => Object.keys(map)))
    const required = new Set<string>([...schema.all('required').flatMap(listOf), ...schema.tags.keys()])
    const free = schema.all('additionalProperties')
    const isOpen = !free.includes(false) && (free.length > 0 || declared.size === 0)
    const least = Math.max(place === 'json' ? 0 : 1, ...schema.all('minProperties'))
    const most = Math.min(Infinity, ...schema.all('maxProperties'))
    const value: Record<string, Json> = {}
    const own = new Map<string, 'readOnly' | 'writeOnly'>()
    let size = 0
    for (const key of new Set([
      ...required,
      ...declared,
      ...(isOpen ? [`free_key_${random.integer(1, 9999)}`] : []),
    ])) {
      const isWanted =
        isFull && (depth < 1 || attempt.budget > 0) && random.chance(CHANCES[Math.floor(depth)] ?? 0)
      if (key === '__proto__' || (!required.has(key) && (size >= most || !(isWanted || size < least))))
        continue
      const schemas = declared.has(key)
        ? maps.flatMap((map) => (Object.hasOwn(map, key) ? [map[key]] : []))
        : free
      const tag = schema.tags.get(key)
      const made =
        tag !== undefined && this.#fitsAll(schemas, tag)
          ? tag
          : this.#value(schemas, attempt, depth + 1, false)
      if (made === NO_SAMPLE && required.has(key)) return NO_SAMPLE
      if (made === NO_SAMPLE) continue
      value[key] = made
      size++
      const mark = (['readOnly', 'writeOnly'] as const).find((word) =>
        schemas.some((part) => this.#says(part, word)),
      )
      if (mark) own.set(key, mark)
    }
    if (own.size > 0) marks.set(value, own)
    return value
  }

  #says(schema: Json, keyword: string, depth: number = 0): boolean {
    if (!isObject(schema) || depth > 5) return false
    if (typeof schema[keyword] === 'boolean') return schema[keyword]
    const parts =
      typeof schema.$ref === 'string' ? [targetOf(this.#document, schema.$ref)] : listOf(schema.allOf)
    return parts.some((part) => this.#says(part, keyword, depth + 1))
  }
}

function isNullable({ parts }: Conjunction): boolean {
  return parts.some((part) => part.nullable === true || listOf(part.type).includes('null'))
}

function typeOf(schema: Conjunction, { random, place }: Attempt): string {
  const lists = schema.all('type').map((type): string[] => [type].flat())
  const allows = (types: string[], type: string): boolean =>
    types.includes(type) || (type === 'integer' && types.includes('number'))
  const common = lists.flat().filter((type) => lists.every((types) => allows(types, type)))
  if (common.length > 0) return random.pick(common.filter((type) => type !== 'null')) ?? 'null'
  const has = (...keywords: string[]): boolean => keywords.some((keyword) => schema.all(keyword).length > 0)
  if (has('properties', 'additionalProperties')) return 'object'
  if (has('items')) return 'array'
  if (has('minimum', 'maximum')) return 'integer'
  return place !== 'json' || has('format', 'pattern', 'minLength', 'maxLength') ? 'string' : 'object'
}
