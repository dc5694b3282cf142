import { invalidInput } from '../../errors/errors.ts'
import { isSecretName } from '../../errors/redact.ts'
import { type HeaderMap, type HeadersInput, mergeHeaders } from '../../http/headers.ts'
import { encodeWith } from '../../schema/encode.ts'
import { failure, nestIssues, type Result, type Schema, type Writing } from '../../schema/schema.ts'
import { after, gather, type MaybePromise } from '../../util/async/maybe-promise.ts'
import { isObject } from '../../util/data/objects.ts'

/** A schema for each parameter, by its name. */
export type ParameterSchemas = Readonly<Record<string, Schema>>

type Given = Readonly<Record<string, unknown>>

/**
 * Checks a value of a path or a header. Those are text on the way, as from a gateway's URL, so text also passes as
 * the number or boolean that it spells.
 */
function checkParameter(schema: Schema, value: unknown, writing: Writing): MaybePromise<Result> {
  if (value === undefined) return whenAbsent(schema, writing)
  return after(encodeWith(schema, value, writing), (result) => {
    if (!result.issues || typeof value !== 'string') return result
    const spelled = /^-?\d{16,}$/.test(value)
      ? BigInt(value)
      : /^(true|false)$/.test(value)
        ? value === 'true'
        : Number(value)
    return `${spelled}` === value ? encodeWith(schema, spelled, writing) : result
  })
}

/** A Date in a header is ISO text by now. A path is sent as it was given, so there such text stays text. */
function checkHeader(schema: Schema, value: unknown, writing: Writing): MaybePromise<Result> {
  return after(checkParameter(schema, value, writing), (result) => {
    const date = result.issues && typeof value === 'string' ? new Date(value) : undefined
    return date && date.toJSON() === value ? encodeWith(schema, date, writing) : result
  })
}

function whenAbsent(schema: Schema, writing: Writing): MaybePromise<Result> {
  return after(schema['~standard'].validate(undefined), (result) => {
    if (result.issues) return failure('is required')
    return writing.defaults && result.value !== undefined
      ? encodeWith(schema, result.value, writing)
      : { value: undefined }
  })
}

/** Checks the declared ones among `given`, and returns them in the API's form. */
export function checkParameters(
  schemas: ParameterSchemas,
  given: Given,
  writing: Writing,
  place?: string,
): MaybePromise<Result> {
  const names = Object.keys(schemas)
  const check = place === 'headers' ? checkHeader : checkParameter
  return after(gather(names.map((name) => check(schemas[name]!, given[name], writing))), (results) => {
    const issues = results.flatMap((result, index) => nestIssues(result.issues ?? [], names[index]!))
    if (issues.length > 0) return { issues: place ? nestIssues(issues, place) : issues }
    return {
      value: Object.fromEntries(
        results.map((result, index) => [names[index], (result as { value: unknown }).value]),
      ),
    }
  })
}

/** The values of an operation's declared headers, by lower-case name. The later of the `sources` wins. */
export function declaredHeaders(
  schemas: ParameterSchemas | undefined,
  ...sources: (HeadersInput | undefined)[]
): HeaderMap {
  if (!schemas) return {}
  const all = sources.reduce<HeaderMap>(mergeHeaders, {})
  return Object.fromEntries(Object.entries(all).filter(([name]) => Object.hasOwn(schemas, name)))
}

/** Those that say who is asking, or how the request travels. */
const OF_THE_CONNECTION =
  /^(host|forwarded|x-forwarded-.*|x-real-ip|x-(http-)?method(-override)?|connection|content-length|transfer-encoding|sudo)$/

/** Whether a browser may choose a header's value, and a query's key may hold it. */
export function isOpenHeader(name: string): boolean {
  return !isSecretName(name) && !OF_THE_CONNECTION.test(name)
}

/** An operation's declared headers in an input that is kept in a key, or that came from a browser. */
export function openHeaders(schemas: ParameterSchemas | undefined, given: unknown): HeaderMap | undefined {
  if (given === undefined) return undefined
  if (!isObject(given)) throw invalidInput('headers', 'must be an object')
  const headers = mergeHeaders({}, given as HeadersInput)
  for (const name of Object.keys(headers)) {
    if (!Object.hasOwn(schemas ?? {}, name))
      throw invalidInput(`headers.${name}`, 'is not declared by the operation')
    if (!isOpenHeader(name))
      throw invalidInput(`headers.${name}`, "may be a credential, so belongs in the server's client")
  }
  return headers
}
