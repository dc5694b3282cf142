import { STRING_OR_NUMBER } from '../../http/json.ts'

/** A noncharacter, which Unicode keeps for a program's own use. */
const MARK = '\uFDD0#'

/** Like `JSON.parse`, but a number that would come out with other digits is kept as marked text. */
export function parseExact(text: string): unknown {
  // First as it is, since marking would make `007` valid.
  JSON.parse(text)
  return JSON.parse(
    text.replace(STRING_OR_NUMBER, (token) =>
      token[0] === '"' || String(Number(token)) === token ? token : `"${MARK}${token}"`,
    ),
  )
}

export function stringifyExact(value: unknown, indent?: number): string {
  return JSON.stringify(value, undefined, indent).replace(/"\uFDD0#(-?\d[\d.eE+-]*)"/g, '$1')
}

/** The digits of a number of any kind, and `undefined` for another value. */
export function digitsOf(value: unknown): string | undefined {
  if (typeof value === 'number' || typeof value === 'bigint') return String(value)
  return typeof value === 'string' && value.startsWith(MARK) ? value.slice(MARK.length) : undefined
}
