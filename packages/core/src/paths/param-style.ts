import { invalidInput } from '../errors/errors.ts'
import { escapeComponent, leafText } from '../http/query.ts'
import { isPlainObject } from '../util/data/objects.ts'

/** How a list or an object is written in a path or a header. */
export interface ParamStyle {
  /** What stands between its parts. Default: `','`. */
  readonly separator?: string | undefined
  /** `true` writes an object as `R=100,G=200`, in place of `R,100,G,200`. */
  readonly pairs?: boolean | undefined
}

/** By the name of a placeholder, or by a header's in lower case. */
export type ParamStyles = Readonly<Record<string, ParamStyle>>

export function isCollection(value: unknown): value is object {
  return Array.isArray(value) || isPlainObject(value)
}

/** A list or an object as one piece of text. A path escapes each part, and a header cannot. */
export function joinParts(name: string, value: object, style: ParamStyle, place: 'path' | 'header'): string {
  const { separator = ',', pairs } = style
  const textOf = (part: unknown): string => {
    const text = leafText(name, part ?? NaN)
    if (place === 'path') {
      const escaped = escapeComponent(name, text)
      return separator === '.' ? escaped.replaceAll('.', '%2E') : escaped
    }
    if (text.includes(separator)) throw invalidInput(name, `has a part that contains "${separator}"`)
    return text
  }
  const parts = Array.isArray(value)
    ? Array.from(value, textOf)
    : Object.entries(value)
        .filter(([, part]) => part !== undefined)
        .map((entry) => entry.map(textOf).join(pairs ? '=' : separator))
  return parts.join(separator)
}
