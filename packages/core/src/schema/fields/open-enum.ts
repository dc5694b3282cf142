import { assertDefinition } from '../../errors/assert.ts'
import type { MappedSchema } from '../schema.ts'
import { scalar } from './scalar.ts'

/** These values, which an editor offers, or any other of their type. */
export type OpenEnum<Value> = Value | (Value extends string ? string & {} : number & {})

/**
 * An enum to which the API may add values.
 *
 * @example
 * const Issue = entity({ fields: { state: openEnum(['open', 'closed']) } })
 */
export function openEnum<const Value extends string | number>(
  values: readonly Value[],
): MappedSchema<OpenEnum<Value>, OpenEnum<Value>> & { readonly options: readonly Value[] } {
  const types: string[] = Array.isArray(values) ? [...new Set(values.map((value) => typeof value))] : []
  const isUsable = types.length > 0 && types.every((type) => /^(string|number)$/.test(type))
  assertDefinition(isUsable, 'openEnum()', 'expected an array of texts or numbers')
  const check = (value: unknown): OpenEnum<Value> | undefined =>
    types.includes(typeof value) && !Number.isNaN(value) ? (value as Value) : undefined
  const expected = { read: `a ${types.join(' or ')}, such as ${JSON.stringify(values[0])}` }
  return Object.assign(scalar(expected, check, check, { known: values, isVerbatim: true }), {
    options: values,
  })
}
