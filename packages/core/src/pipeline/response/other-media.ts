import { type ApiResponse, NO_BYTES } from '../../http/response.ts'
import { isComposite, mappingOf, type Schema } from '../../schema/schema.ts'
import { entriesIn, schemaAt } from '../../schema/structure.ts'
import { ignore, isPromise } from '../../util/async/maybe-promise.ts'
import type { Plan } from '../setup/operation-plan.ts'

/** Whether a status's schema is that of a file, which is read as bytes whatever its Content-Type. */
export function isFileSchema(schema: Schema): boolean {
  const passes = (value: unknown): boolean => {
    const result = schema['~standard'].validate(value)
    if (isPromise(result)) result.catch(ignore)
    return !isPromise(result) && !result.issues && result.value === value
  }
  return !isStructured(schema) && passes(NO_BYTES) && !passes('')
}

/** Whether the call itself asked for this media type, such as a PDF, in place of the JSON that the schema describes. */
export function isRequestedInstead(
  { operation, accepted }: Plan,
  response: ApiResponse,
  body: unknown,
): boolean {
  const type = response.mediaType
  if (!accepted || operation.paged || !operation.response || !isStructured(operation.response)) return false
  if (!(body instanceof Uint8Array) && (typeof body !== 'string' || type.endsWith('json'))) return false
  return accepts(accepted, type)
}

/** Whether the call itself asked for a file, which would be damaged if it were read as the operation's usual text. */
export function isFileInsteadOfText({ operation, accepted }: Plan, { mediaType }: ApiResponse): boolean {
  if (!accepted || operation.responseFormat !== 'text') return false
  return (
    /^(image\/(?!svg)|audio\/|video\/|application\/(pdf|zip|gzip)$)/.test(mediaType) &&
    accepts(accepted, mediaType)
  )
}

function accepts(accepted: string, type: string): boolean {
  return accepted
    .toLowerCase()
    .split(',')
    .some((range) => [type, type.replace(/\/.*/, '/*')].includes(range.split(';')[0]!.trim()))
}

function isStructured(schema: Schema): boolean {
  return isComposite(schema) || Boolean(mappingOf(schema)?.inner ?? entriesIn(schema) ?? schemaAt(schema, 0))
}
