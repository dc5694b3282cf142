import { nodeOf, resolved } from '../schemas/document.ts'
import { bare, isSameShape, propertiesOf, type Shape, UNKNOWN } from '../schemas/shape.ts'
import { unionOf } from '../schemas/unions.ts'
import { type Content, contentsOf } from './content.ts'
import type { Body } from './operation.ts'
import { withOwnSchema } from './other-media.ts'
import type { Reading } from './reading.ts'
import { mayBeList, mayBeObject, type QueryStyle, queryStyleOf, sentInBrackets } from './styles.ts'
import { fieldsOf, holdsFile, withFiles } from './uploads.ts'

const SENT_BY_DEFAULT =
  /^(application\/(json|octet-stream|x-www-form-urlencoded|x-ndjson)|multipart\/form-data|text\/plain)$/

export function readBody(reading: Reading, value: unknown, method: string, at: string): Body | undefined {
  const { node, name } = resolved(reading.document, value)
  const lose = (message: string): void => reading.findings.add('loss', at, 'body', message)
  const shapeOf = ({ media }: Content): Shape =>
    withOptional(
      reading.shapes.read(media.itemSchema ?? media.schema, at, name),
      reading.vendor.credentialParameter,
    )
  const offered = contentsOf(node, reading.document).map((own) => asVendorTakes(reading, own))
  const multipart = offered.find(({ kind }) => kind === 'multipart')
  const upload = multipart && withFiles(reading, multipart, shapeOf(multipart))
  const content = upload ? multipart : offered[0]
  if (!content) return undefined
  const shape = upload ?? shapeOf(content)
  const { kind } = bare(shape)
  if (method === 'GET' || method === 'HEAD') {
    // Stripe describes a body on each GET that can only be empty.
    const isEmpty =
      kind === 'record' && reading.shapes.whole(content.media.schema).additionalProperties === false
    if (!isEmpty) lose(`a ${method} cannot have a body, so it is left out`)
    return undefined
  }
  const json = upload && offered[0]!.kind === 'json' && offered[0]!.header ? offered[0] : undefined
  const format = json ? 'auto' : formatOf(content, kind)
  if (/xml|yaml/.test(content.type) && kind === 'object')
    lose(`a body of ${content.type} is given as text, and is not validated`)
  const isFieldless = format === 'multipart' && !mayBeObject(shape) && kind !== 'unknown'
  if (isFieldless)
    lose('its multipart schema names no parts, so pass an object or FormData, which is not validated')
  const used = json ? [json, content] : [content]
  // XML and the like can be sent as text, with their own `content-type`.
  const others = offered.filter((own) => !used.includes(own) && own.kind !== 'text')
  for (const { header, type } of withOwnSchema(others, used, shapeOf))
    lose(`a body of ${header ?? type} has a schema of its own, and cannot be sent`)
  const file = json && propertiesOf(shapeOf(json)).find((own) => !own.readOnly && holdsFile(own.shape))
  if (file) lose(`"${file.key}" takes a file and is sent as multipart, so it cannot be sent as text in JSON`)
  const { header } = json ?? content
  const hasOwnSchema = json?.media.schema !== undefined && !isSameShape(shapeOf(json), shapeOf(content))
  return {
    shape: hasOwnSchema
      ? jsonOrUpload(shapeOf(json), shape, lose)
      : shapeFor(format, isFieldless ? UNKNOWN : shape),
    required: node.required === true,
    format,
    contentType: header && !SENT_BY_DEFAULT.test(header) ? header : undefined,
    styles: stylesOf(reading, content, shape, lose),
  }
}

/** A form is multipart if the vendor's words say that one of its fields is a file. */
function asVendorTakes({ vendor: { filePhrase } }: Reading, content: Content): Content {
  if (!filePhrase || content.kind !== 'form' || !JSON.stringify(content.media).includes(filePhrase))
    return content
  return { ...content, kind: 'multipart', type: 'multipart/form-data', header: 'multipart/form-data' }
}

/** A call with a file is sent as multipart, and any other as JSON, so each takes the schema of its media type. */
function jsonOrUpload(json: Shape, upload: Shape, lose: (message: string) => void): Shape {
  const fields = fieldsOf(upload)
  const inJson = new Set(fieldsOf(json).map(({ key }) => key))
  const lone = fields.find(
    ({ key, shape }) => !inJson.has(key) && !holdsFile(shape) && shape.kind !== 'unknown',
  )
  if (lone && !fields.some(({ required, shape }) => required && holdsFile(shape)))
    lose(`a call without a file is sent as JSON, whose schema has no "${lone.key}"`)
  return unionOf([json, upload])
}

function withOptional(shape: Shape, key: string | undefined): Shape {
  if (shape.kind !== 'object' || key === undefined) return shape
  return {
    ...shape,
    properties: shape.properties.map((own) => (own.key === key ? { ...own, required: false } : own)),
  }
}

function formatOf({ kind }: Content, shape: Shape['kind']): Body['format'] {
  if (kind === 'events') return 'text'
  return kind === 'json' && shape === 'file' ? 'binary' : kind
}

function shapeFor(format: Body['format'], shape: Shape): Shape {
  if (format === 'text') return { kind: 'string' }
  if (format === 'binary') return { kind: 'unknown' }
  return format === 'ndjson' && bare(shape).kind !== 'array'
    ? { kind: 'array', item: bare(shape).kind === 'object' ? shape : { kind: 'unknown' } }
    : shape
}

function stylesOf(
  { vendor }: Reading,
  { kind, media }: Content,
  shape: Shape,
  lose: (message: string) => void,
): Map<string, QueryStyle> {
  const styles = new Map<string, QueryStyle>()
  if (kind !== 'form' && kind !== 'multipart') return styles
  for (const property of fieldsOf(shape)) {
    const encoding = nodeOf(nodeOf(media.encoding)[property.key])
    const own = bare(property.shape)
    const isStated = encoding.style !== undefined || encoding.explode !== undefined
    const isNested = mayBeObject(own.kind === 'array' ? own.item : own)
    // By the standard, an object in a multipart body is a JSON part.
    const isJson =
      /json/.test(String(encoding.contentType)) ||
      (kind === 'multipart' && isNested && !isStated && !vendor.usesBrackets)
    let style: QueryStyle | undefined
    if (isJson && !holdsFile(own) && own.kind !== 'string') style = 'json'
    else if (isStated) style = queryStyleOf(encoding, own)
    else if (vendor.usesBrackets && mayBeList(own) && !property.key.endsWith('[]')) style = 'brackets'
    else if (!vendor.usesBrackets && mayBeObject(own) && !property.readOnly)
      lose(sentInBrackets(property.key))
    if (style) styles.set(property.key, style)
  }
  return styles
}
