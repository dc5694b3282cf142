import { nodeOf, resolved } from '../schemas/document.ts'
import { bare, propertiesOf, type Property, type Shape } from '../schemas/shape.ts'
import { unionOf } from '../schemas/unions.ts'
import { type Content, contentsOf, isExact } from './content.ts'
import type { Body } from './operation.ts'
import { styleOf } from './parameters.ts'
import type { Reading } from './reading.ts'

const SENT_BY_DEFAULT =
  /^(application\/(json|octet-stream|x-www-form-urlencoded|x-ndjson)|multipart\/form-data|text\/plain)$/

function holdsFile(shape: Shape): boolean {
  const own = bare(shape)
  return (
    own.kind === 'file' ||
    (own.kind === 'array' && bare(own.item).kind === 'file') ||
    (own.kind === 'union' && own.members.some((member) => bare(member).kind === 'file'))
  )
}

export function readBody(reading: Reading, value: unknown, method: string, at: string): Body | undefined {
  const { node, name } = resolved(reading.document, value)
  const offered = contentsOf(node).map((content) => ({
    ...content,
    shape: (): Shape => reading.shapes.read(content.media.schema, at, name),
  }))
  const multipart = offered.find(({ kind }) => kind === 'multipart')
  const upload = multipart && withFiles(reading, multipart, multipart.shape())
  const content = upload ? { ...multipart, shape: () => upload } : offered[0]
  if (!content) return undefined
  const shape = content.shape()
  const { kind } = bare(shape)
  if (method === 'GET' || method === 'HEAD') {
    if (kind !== 'record' && kind !== 'unknown')
      reading.findings.add('loss', at, 'body', `a ${method} cannot have a body, so it is left out`)
    return undefined
  }
  const format = upload && offered[0]!.type === 'application/json' ? 'auto' : formatOf(content, kind)
  if (/xml|yaml/.test(content.type) && kind === 'object')
    reading.findings.add('loss', at, 'body', `a body of ${content.type} is given as text, and is not checked`)
  const contentType = isExact(content.type) && !SENT_BY_DEFAULT.test(content.type) ? content.type : undefined
  return {
    shape: shapeFor(format, shape),
    required: node.required === true,
    format,
    contentType,
    styles: stylesOf(content, shape),
  }
}

/** A multipart body's shape, if it can hold a file. Django describes a file as the URL that it is read back as. */
function withFiles({ shapes }: Reading, { media }: Content, shape: Shape): Shape | undefined {
  const writable = propertiesOf(shape).filter(({ readOnly }) => !readOnly)
  if (writable.some((property) => holdsFile(property.shape))) return shape
  const schemas = nodeOf(shapes.whole(media.schema).properties)
  const isUrl = ({ key }: Property): boolean => nodeOf(schemas[key]).format === 'uri'
  if (!writable.some(isUrl)) return undefined
  const orFile = (own: Property): Property => ({ ...own, shape: unionOf([own.shape, { kind: 'file' }]) })
  return { kind: 'object', properties: writable.map((own) => (isUrl(own) ? orFile(own) : own)) }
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

function stylesOf({ kind, media }: Content, shape: Shape): Map<string, string> {
  const styles = new Map<string, string>()
  if (kind !== 'form' && kind !== 'multipart') return styles
  for (const property of propertiesOf(shape)) {
    const encoding = nodeOf(nodeOf(media.encoding)[property.key])
    const own = bare(property.shape)
    const isNested = /^(object|record)$/.test((own.kind === 'array' ? bare(own.item) : own).kind)
    // By the standard, an object in a multipart body is a JSON part.
    const isJson =
      /json/.test(String(encoding.contentType)) ||
      (kind === 'multipart' && isNested && encoding.style === undefined)
    const style = isJson && !holdsFile(own) && own.kind !== 'string' ? 'json' : styleOf(encoding, own)
    if (style) styles.set(property.key, style)
  }
  return styles
}
