import type { FieldErrors, WrittenAnswer } from '../../errors/errors.ts'
import type { Query } from '../../http/query.ts'
import type { Operation, OperationInput } from '../../model/operation.ts'
import type { Params } from '../../paths/path-template.ts'
import { isObject, mapValues } from '../../util/data/objects.ts'
import { tag, untag } from '../../util/data/tagged-json.ts'

/**
 * Names the operation that a write means, and the one that gave an answer, so that an id which spells another
 * route is noticed. A page of another site cannot send it without the server's leave.
 */
export const OPERATION_HEADER = 'restwright-operation'

/** The parts of an input that travel in the URL as `$name`. `tag` keeps a query's own names apart from them. */
export const URL_OPTIONS = [
  'page',
  'pageSize',
  'after',
  'where',
  'orderBy',
  'include',
  'ifMatch',
  'headers',
  'fresh',
  'wanted',
] as const

/** An operation's input, and the run options that a browser may set. */
export interface WireInput extends OperationInput {
  /** Asks the API, whatever the server's cache holds. */
  fresh?: boolean | undefined
  wanted?: number | undefined
}

/** The body of a failure. */
export interface WireError {
  /** The `code` of the error that the client throws. */
  readonly code: string
  readonly message: string
  readonly fieldErrors?: FieldErrors | undefined
  /** In milliseconds. */
  readonly retryAfter?: number | undefined
  /** Where the server's `validationStatuses` say otherwise than the status does. */
  readonly refusesValues?: boolean | undefined
  /** What fits the operation's `errors`, as `toWireBody` gives it. */
  readonly body?: object | undefined
  /** With a timeout: `false` where the request certainly did not reach the API. */
  readonly sent?: boolean | undefined
  /** The API carried out the write. */
  readonly written?: Pick<WrittenAnswer, 'id'> | undefined
}

/** Always an object or an array, because body parsers refuse other JSON. */
export function toWireBody(value: unknown): object {
  const tagged = tag(value)
  return typeof tagged === 'object' && tagged !== null ? tagged : { $value: tagged }
}

export function fromWireBody(body: unknown): unknown {
  return untag(isObject(body) && '$value' in body ? body.$value : body)
}

/** A value in a URL is JSON if it reads as JSON, and else text. */
export function fromUrlValue(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return text
  }
}

export function toUrlValue(tagged: unknown): string {
  return typeof tagged === 'string' && fromUrlValue(tagged) === tagged ? tagged : JSON.stringify(tagged)
}

/** A list or an object for a placeholder travels as JSON, so that its parts stay apart. */
export function toWireParams({ paramStyle }: Operation, params: Params | undefined): Params | undefined {
  if (!paramStyle || !params) return params
  return mapValues(params, (value, name) =>
    Object.hasOwn(paramStyle, name) && value !== undefined ? toUrlValue(tag(value)) : value,
  )
}

export function hasValues(query: Query | undefined): boolean {
  return Object.values(query ?? {}).some((value) => value !== undefined)
}
