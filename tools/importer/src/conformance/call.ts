import { type Described, isObject, type Json, placeholdersOf, schemaOf } from './description.ts'
import type { Media } from './oracle/media.ts'
import { type Secret, slotOf } from './oracle/security.ts'
import type { Random } from './samples/random.ts'
import { NO_SAMPLE, type Sampler, without } from './samples/sampler.ts'

export interface Argument {
  readonly parameter: Json
  readonly value: Json
}

export interface SampledBody {
  readonly media: Media
  readonly value: Json
  /** With its read-only properties, as Ajv validated it. */
  readonly whole: Json
  /** Text that stands for content which the client need not understand. */
  readonly isOpaque: boolean
}

/** Valid input for one operation, in the wire format. */
export interface Call {
  /** By the text of each placeholder. */
  readonly path: ReadonlyMap<string, Argument>
  readonly parameters: readonly Argument[]
  readonly body: SampledBody | undefined
  readonly mayKeepSlashes: boolean
  /** The parameters that the client's paging sets, in place of the caller. */
  readonly paging: readonly Json[]
  readonly pagingNames: ReadonlySet<string>
  /** Whether this is a valid value of one of those. */
  readonly isPaging: (name: string, text: string) => boolean
}

export interface CallPlan {
  readonly sampler: Sampler
  readonly random: Random
  readonly isFull: boolean
  readonly secrets: readonly Secret[]
  readonly media: Media | undefined
  /** Whether the client's method takes a body even where the description leaves it optional. */
  readonly needsBody: boolean
  readonly pagingNames: ReadonlySet<string>
  /** Whether the report says that a placeholder was taken to hold slashes. */
  readonly hasPathGuess: boolean
}

export const OPAQUE_TEXT = 'opaque content, é\n'

/** A value without the keys, at any depth, that paging sets. */
function withoutKeys(value: Json, names: ReadonlySet<string>): Json {
  if (!isObject(value) || names.size === 0) return value
  const kept = Object.entries(value).filter(([key, own]) => isObject(own) || !names.has(key))
  return Object.fromEntries(kept.map(([key, own]) => [key, withoutKeys(own, names)]))
}

function sampleBody(operation: Described, plan: CallPlan): SampledBody | undefined | typeof NO_SAMPLE {
  const { sampler, random, isFull, media } = plan
  if (!media || !(isFull || plan.needsBody || operation.body.required === true)) return undefined
  const opaque = { media, value: OPAQUE_TEXT, whole: OPAQUE_TEXT, isOpaque: true }
  if (media.kind === 'other' || media.kind === 'events') return opaque
  const place = media.kind === 'form' || media.kind === 'multipart' ? 'text' : 'json'
  const declared = media.node.itemSchema ?? media.schema
  const schema = Object.keys(declared ?? {}).length > 0 ? declared : { type: 'object' }
  const whole = sampler.sample(schema, { random, isFull, place })
  if (whole === NO_SAMPLE) return whole
  const value = withoutKeys(without('readOnly', whole), plan.pagingNames)
  if (media.kind === 'lines')
    return typeof value === 'string' ? opaque : { media, value: [value].flat(), whole, isOpaque: false }
  // Some describe an empty body on each GET.
  const isNone = /^(GET|HEAD)$/.test(operation.method) && isObject(value) && Object.keys(value).length === 0
  return isNone ? undefined : { media, value, whole, isOpaque: false }
}

/** `undefined` where something that is required has no valid sample. */
export function sampleCall(operation: Described, plan: CallPlan): Call | undefined {
  const { sampler, random, isFull, secrets, pagingNames } = plan
  const sample = (parameter: Json): Json => {
    const place =
      parameter.in === 'header' || parameter.in === 'cookie' ? 'header' : parameter.content ? 'json' : 'text'
    const value = sampler.sample(schemaOf(parameter), { random, isFull, place })
    return value === null ? NO_SAMPLE : without('readOnly', value)
  }
  const path = new Map(
    placeholdersOf(operation.path).map((text): [string, Argument] => {
      const names = [text, text.replace(/^[+*]+|[+*]+$|[:=].*/g, '')]
      const declared = operation.parameters.find((own) => own.in === 'path' && names.includes(own.name))
      const parameter = declared ?? { name: text }
      return [text, { parameter, value: sample(parameter) }]
    }),
  )
  const fixed = new URLSearchParams(operation.path.split('#')[0]!.split('?')[1])
  const others = operation.parameters.filter(
    (own) => own.in !== 'path' && !(own.in === 'query' && fixed.has(own.name)),
  )
  const paging = others.filter((own) => pagingNames.has(own.name))
  const taken = new Set(others.map(({ name }) => name))
  const parameters = others.flatMap((parameter): Argument[] => {
    const isRequired = parameter.required === true
    // Credentials fill a parameter that is also a security scheme's.
    const secret = secrets.find(({ slot }) => slot === slotOf(parameter.in, parameter.name))
    if (secret) return isRequired ? [{ parameter, value: secret.text }] : []
    if (paging.includes(parameter) || !(isRequired || isFull)) return []
    const value = sample(parameter)
    // No request can hold two exploded objects that share a key.
    const keys =
      parameter.in === 'query' && parameter.style !== 'deepObject' && isObject(value)
        ? Object.keys(value)
        : []
    if (!isRequired && (value === NO_SAMPLE || keys.some((key) => taken.has(key)))) return []
    for (const key of keys) taken.add(key)
    return [{ parameter, value }]
  })
  const body = sampleBody(operation, plan)
  if (body === NO_SAMPLE || [...path.values(), ...parameters].some(({ value }) => value === NO_SAMPLE))
    return undefined
  const spans = ([text, { parameter }]: [string, Argument]): boolean =>
    text !== parameter.name ||
    /[+*]/.test(text) ||
    parameter.allowReserved === true ||
    parameter['x-multi-segment'] === true
  const isPaging = (name: string, text: string): boolean =>
    paging.some(
      (own) =>
        own.name === name &&
        [text, /^(true|false)$/.test(text) ? text === 'true' : Number(text)].some((value) =>
          sampler.judge.fits(schemaOf(own), value),
        ),
    )
  const mayKeepSlashes = plan.hasPathGuess || [...path].some(spans)
  return { path, parameters, body, mayKeepSlashes, paging, pagingNames, isPaging }
}
