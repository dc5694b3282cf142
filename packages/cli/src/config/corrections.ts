import {
  type Check,
  count,
  described,
  flag,
  is,
  listOf,
  mapOf,
  objectOf,
  objectOr,
  oneOf,
  text,
  textOrFalse,
} from './checks.ts'
import { pagination } from './pagination.ts'

const MEDIA_TYPE = /^[\w.+-]+\/[\w.+-]+( *;[ -~]+)?$/

const orFalse = (check: Check): Check =>
  objectOr(
    check,
    is('an object, or false', { const: false }, (value) => value === false),
  )

const mediaType = is(
  'a media type such as "application/json"',
  { type: 'string', pattern: MEDIA_TYPE.source },
  (value) => typeof value === 'string' && MEDIA_TYPE.test(value),
)

const VALUE = {
  nullable: described('Whether the value may be null', flag),
  type: described(
    'Replaces its type. "array" makes a list of what it was',
    oneOf('string', 'integer', 'number', 'boolean', 'array', 'object', 'unknown'),
  ),
  format: described('Such as "date-time", "int64" or "binary", or false for none', textOrFalse),
}
const required = described('Whether it must be present', flag)

const properties = described(
  "By the API's key, dotted where it is nested. * is any text",
  mapOf(
    objectOf({
      ...VALUE,
      required,
      readOnly: described('Whether it is only in responses', flag),
      writeOnly: described('Whether it is only in requests', flag),
    }),
  ),
)

export const operations: Check = described(
  'Corrections by operationId, path or "GET /path". * is any text',
  mapOf(
    objectOf({
      name: described('Its name in its namespace', text),
      pagination: described('How the list pages, or false if it does not', orFalse(pagination)),
      cache: described(
        'How long a response is cached, in milliseconds, or false',
        orFalse(objectOf({ ttl: count, staleWhileRevalidate: count, staleIfError: count })),
      ),
      invalidates: described('The paths whose cached responses it invalidates', listOf(text)),
      read: described('true for a POST that only reads', flag),
      idempotent: described('Whether a failed request is safe to retry', flag),
      parameters: described(
        "By the parameter's name. * is any text",
        mapOf(
          objectOf({
            ...VALUE,
            required,
            slashes: described('Whether a path parameter holds slashes', flag),
          }),
        ),
      ),
      body: described("The request's body", objectOf({ mediaType, required, properties })),
      response: described(
        'The successful responses',
        objectOf({
          mediaType,
          stream: described('The response is a stream of events', oneOf('ndjson', 'sse')),
          properties,
        }),
      ),
    }),
  ),
)

export const schemas: Check = described(
  "Corrections by the schema's name in the description. * is any text",
  mapOf(
    objectOf({
      name: described('Its name in the code', text),
      id: described("The API's key of the identifier, dotted where it is nested", text),
      ...VALUE,
      properties,
    }),
  ),
)
