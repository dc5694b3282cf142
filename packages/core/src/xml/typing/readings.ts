import { isObject, toArray } from '../../util/data/objects.ts'
import { isBlank } from '../parse/element.ts'

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i
const INTEGER = /^[+-]?\d+$/

function childNames(value: Record<string, unknown>): string[] {
  return Object.keys(value).filter((key) => !/^[@#]/.test(key))
}

/** Whether an element has neither children nor text. It may have attributes. */
export function isEmpty(value: unknown): boolean {
  if (typeof value === 'string') return isBlank(value)
  return isObject(value) && childNames(value).length === 0 && isEmpty(value['#text'] ?? '')
}

/** The name that all of an element's children share. */
export function rowName(value: unknown): string | undefined {
  const names = isObject(value) ? childNames(value) : []
  return names.length === 1 ? names[0] : undefined
}

/** The rows of an element, if it could be the wrapper of a list. */
export function wrappedRows(value: unknown): readonly unknown[] | undefined {
  if (isEmpty(value)) return []
  const name = rowName(value)
  return name === undefined ? undefined : toArray((value as Record<string, unknown>)[name])
}

function readingsOfText(text: string): unknown[] {
  const word = text.trim()
  if (word === '') return [null, undefined]
  const readings: unknown[] = []
  const isInteger = INTEGER.test(word)
  // A number that would lose digits is not offered.
  if (isInteger ? Number.isSafeInteger(Number(word)) : DECIMAL.test(word)) readings.push(Number(word))
  if (isInteger) readings.push(BigInt(word))
  if (/^(true|1|false|0)$/i.test(word)) readings.push(/^[t1]/i.test(word))
  // Indentation around a date or an enum's value.
  if (/^\s*\n/.test(text)) readings.push(word)
  return readings
}

/** What else a value could stand for, likeliest first. They are tried only where a schema refuses the value. */
export function otherReadings(value: unknown, preferWrapper: boolean): unknown[] {
  if (value === undefined) return [[]]
  if (value === null) return [undefined, []]
  if (typeof value === 'string') {
    return [...(isBlank(value) ? [{}, []] : []), ...readingsOfText(value), [value], { '#text': value }]
  }
  if (!isObject(value)) return []
  const text = childNames(value).length === 0 ? ((value['#text'] ?? '') as string) : undefined
  const rows = preferWrapper ? wrappedRows(value) : undefined
  return [
    ...(text === undefined ? [] : [text]),
    rows ?? [value],
    ...(text === undefined ? [] : readingsOfText(text)),
  ]
}
