import { invalidInput } from '../../errors/errors.ts'
import type { HeadersInput } from '../../http/headers.ts'
import type { Operation } from '../operation.ts'
import { isCollection, joinParts } from '../../paths/param-style.ts'
import { climbs, fillTemplate, type Params } from '../../paths/path-template.ts'
import { unescaped } from '../../paths/targets.ts'
import { isPlainObject, mapValues } from '../../util/data/objects.ts'

/** An operation's path, in which a placeholder that has a style may hold a list or an object. */
export function fillPath({ template, paramStyle }: Operation, params: Params | undefined): string {
  if (!paramStyle) return fillTemplate(template, params)
  return fillTemplate(template, params, (name, value) => {
    if (!Object.hasOwn(paramStyle, name) || !isCollection(value)) return undefined
    const text = joinParts(name, value, paramStyle[name]!, 'path')
    // Without its list, `DELETE /posts/{ids}` would be about all posts.
    if (text === '' || climbs(unescaped(text))) throw invalidInput(name, 'is not a usable path segment')
    return text
  })
}

/** Writes the lists and objects among a call's declared headers as text. */
export function withHeadersAsText<Call extends { headers?: HeadersInput | undefined }>(
  { paramStyle }: Operation,
  call: Call,
): Call {
  if (!paramStyle || !isPlainObject(call.headers)) return call
  const headers = mapValues(call.headers as Record<string, unknown>, (value, name) => {
    const key = name.toLowerCase()
    const isStyled = Object.hasOwn(paramStyle, key) && isCollection(value)
    return isStyled ? joinParts(`headers.${key}`, value, paramStyle[key]!, 'header') : value
  })
  return { ...call, headers }
}
