import type { IsReversible, WriteValue } from '../schema/field.ts'
import {
  assertSchema,
  failure,
  type Infer,
  type MappedSchema,
  mappedSchema,
  type Schema,
  wholly,
} from '../schema/schema.ts'
import { once } from '../util/data/lazily.ts'
import { isPlainObject } from '../util/data/objects.ts'
import { buildEntity } from './build-entity.ts'

/**
 * An object with any keys, which are never renamed. Unlike `z.record()`, it renames the fields of its values.
 *
 * @example
 * const Gist = entity({ fields: { files: record(GistFile) } })
 */
export function record<S extends Schema>(
  value: S,
): MappedSchema<Record<string, Infer<S>>, Record<string, WriteValue<S>>, IsReversible<S>> {
  assertSchema(value, 'record(): the argument')
  const open = once(() => buildEntity({ fields: {}, rest: value }))
  const refusal = failure('must be an object')
  return mappedSchema((given) => (isPlainObject(given) ? open()['~standard'].validate(given) : refusal), {
    // The entries of a Map would be left behind without a word.
    encode: (given, writing) =>
      isPlainObject(given) ? open().$mapping.encode(given, wholly(writing)) : refusal,
    appPath: (apiPath) => open().$mapping.appPath!(apiPath),
    select: open,
  })
}
