import { isObject, type Json } from '../description.ts'
import { difference } from '../oracle/values.ts'
import { FILE_MARK } from '../samples/scalars.ts'

const WRITING = { mode: 'create', defaults: false }

/** What a generated schema writes for a value: `{ value }` or `{ issues }`. */
export function written(schema: Json, value: unknown): Json {
  return schema.$mapping ? schema.$mapping.encode(value, WRITING) : schema['~standard'].validate(value)
}

function isFileText(value: unknown): value is string {
  return typeof value === 'string' && value.startsWith(FILE_MARK)
}

/**
 * A sample as a user would type it, from the names and types that the generated schema offers. What the schema does
 * not know is left as it is, so that the oracle sees if it is lost. With `hasFiles`, binary content becomes a File.
 */
export function toAppForm(schema: Json, value: Json, hasFiles: boolean = false): Json {
  if (hasFiles && isFileText(value)) {
    const file = new File([value], 'sample.bin')
    return schema && written(schema, file).issues ? value : file
  }
  const mapping = schema?.$mapping
  const each = (schemaOf: (key: string) => Json, nameOf = (key: string): string => key): Json =>
    Object.fromEntries(
      Object.keys(value).map((key) => [nameOf(key), toAppForm(schemaOf(key), value[key], hasFiles)]),
    )
  if (value === null || value === undefined) return value
  if (Array.isArray(value) && (!mapping || mapping.isList))
    return value.map((item) => toAppForm(mapping?.inner, item, hasFiles))
  if (!mapping) return isObject(value) ? each(() => undefined) : value
  if (mapping.inner) return mapping.isList ? value : toAppForm(mapping.inner, value, hasFiles)
  if (mapping.members) {
    const forms = mapping.members.map((member: Json) => toAppForm(member, value, hasFiles))
    const results = forms.map((form: Json, index: number) => written(mapping.members[index], form))
    const exact = results.findIndex((result: Json) => !result.issues && !difference(value, result.value))
    if (exact >= 0) return forms[exact]
    // The value has keys of several members, or holds a file.
    if (!schema.$entity || !isObject(value))
      return forms[results.findIndex((result: Json) => !result.issues)] ?? value
  }
  if (mapping.isScalar) return schema['~standard'].validate(value).value ?? value
  const model = schema.$entity ?? mapping.select?.(value, 'api')?.$entity
  if (!model || !isObject(value)) return value
  const fieldOf = (key: string): Json =>
    model.writable.find((own: Json) => own.key === key) ?? model.fields.find((own: Json) => own.key === key)
  return each(
    (key) => fieldOf(key)?.schema ?? model.rest,
    (key) => fieldOf(key)?.name ?? key,
  )
}
