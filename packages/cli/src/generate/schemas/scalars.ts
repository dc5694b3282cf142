import { listOf, type Node } from './document.ts'
import { patternCode } from './patterns.ts'
import type { Check, Scalar, Shape } from './shape.ts'

const TEXT_FORMATS: Readonly<Record<string, Shape>> = {
  'date-time': { kind: 'dateTime' },
  datetime: { kind: 'dateTime' },
  date: { kind: 'dateOnly' },
  decimal: { kind: 'decimal' },
  binary: { kind: 'file' },
}

function formatOf({ format }: Node): string {
  return typeof format === 'string' ? format.toLowerCase() : ''
}

function bound(method: string, value: unknown): Check[] {
  return typeof value === 'number' && Math.abs(value) < 2 ** 31 - 1 ? [[method, String(value)]] : []
}

/** `lose` hears of a pattern that JavaScript cannot run. */
export function textShape(schema: Node, lose: (message: string) => void): Shape {
  const format = formatOf(schema)
  if (Object.hasOwn(TEXT_FORMATS, format)) return TEXT_FORMATS[format]!
  if (schema.contentMediaType === 'application/octet-stream' && !schema.contentEncoding)
    return { kind: 'file' }
  const checks = [...bound('min', schema.minLength || undefined), ...bound('max', schema.maxLength)]
  const { pattern } = schema
  if (typeof pattern !== 'string') return { kind: 'string', checks }
  const code = patternCode(pattern)
  if (code === undefined) lose('its pattern is not one that JavaScript can run, so it is not checked')
  else checks.push(['regex', code])
  return { kind: 'string', checks }
}

/** Kubernetes' Swagger 2.0 file calls such a value a string. */
export function isIntOrString(schema: Node): boolean {
  return formatOf(schema) === 'int-or-string' || schema['x-kubernetes-int-or-string'] === true
}

export function numberShape(schema: Node, kind: 'number' | 'integer', int64: 'bigint' | 'number'): Shape {
  const format = formatOf(schema)
  if (/^unix-?time(stamp)?$/.test(format)) return { kind: 'unixTime' }
  if (format === 'decimal') return { kind: 'decimal', isNumber: true }
  const isHuge = [schema.default, schema.example, ...listOf(schema.examples)].some(
    (value) => typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER,
  )
  if (kind === 'integer' && int64 === 'bigint' && (isHuge || /^u?int64$/.test(format)))
    return { kind: 'int64' }
  const { minimum, maximum, exclusiveMinimum, exclusiveMaximum } = schema
  const checks = [
    ...bound(exclusiveMinimum === true ? 'gt' : 'min', minimum),
    ...bound('gt', exclusiveMinimum),
    ...bound(exclusiveMaximum === true ? 'lt' : 'max', maximum),
    ...bound('lt', exclusiveMaximum),
  ]
  return { kind, checks }
}

/** The values of an `enum` or a `const` without `null`, where all of them are plain. */
export function valuesOf(schema: Node, types: readonly string[]): Scalar[] | undefined {
  const given = (schema.const === undefined ? listOf(schema.enum) : [schema.const]).filter(
    (value) => value !== null,
  )
  const isPlain = (value: unknown): value is Scalar =>
    typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)
  if (given.length === 0 || !given.every(isPlain) || types.includes('array')) return undefined
  // YAML reads an unquoted 200 or true as what it looks like.
  return [...new Set(types.join() === 'string' ? given.map(String) : given)]
}
