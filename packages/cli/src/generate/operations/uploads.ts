import { type Node, nodeOf } from '../schemas/document.ts'
import { bare, propertiesOf, type Property, type Shape } from '../schemas/shape.ts'
import { unionOf } from '../schemas/unions.ts'
import type { Content } from './content.ts'
import type { Reading } from './reading.ts'

export function holdsFile(shape: Shape): boolean {
  const own = bare(shape)
  if (own.kind === 'union') return own.members.some((member) => isFiles(bare(member)))
  return isFiles(own)
}

function isFiles(shape: Shape): boolean {
  return shape.kind === 'file' || (shape.kind === 'array' && bare(shape.item).kind === 'file')
}

/** The fields of a form, or of each of its alternatives. */
export function fieldsOf(shape: Shape): Property[] {
  const whole = bare(shape)
  return (whole.kind === 'union' ? whole.members : [whole]).flatMap(propertiesOf)
}

/** A multipart body's shape, if it can hold a file. */
export function withFiles({ shapes, vendor }: Reading, { media }: Content, shape: Shape): Shape | undefined {
  const hasFile = fieldsOf(shape).some((field) => !field.readOnly && holdsFile(field.shape))
  const schemas = nodeOf(shapes.whole(media.schema).properties)
  const writable = propertiesOf(shape).filter(({ readOnly }) => !readOnly)
  const isFile = (field: Property): boolean => {
    const schema = shapes.whole(schemas[field.key])
    const part = schema.items ? shapes.whole(schema.items) : schema
    if (holdsFile(field.shape)) return false
    if (hasFileType(part, nodeOf(nodeOf(media.encoding)[field.key]))) return true
    if (vendor.filePhrase && field.description?.includes(vendor.filePhrase)) return true
    // Django describes a file as the URL that it is read back as.
    return !hasFile && nodeOf(schemas[field.key]).format === 'uri'
  }
  if (!writable.some(isFile)) return hasFile ? shape : undefined
  const properties = writable.map((own) => (isFile(own) ? { ...own, shape: orFile(own.shape) } : own))
  const whole = bare(shape)
  return { kind: 'object', properties, rest: whole.kind === 'object' ? whole.rest : undefined }
}

/** Since OpenAPI 3.1, a file is a part that names its media type, and is not encoded as text. */
function hasFileType(schema: Node, encoding: Node): boolean {
  const type = schema.contentMediaType ?? (schema.type === undefined && encoding.contentType)
  const isRaw = !schema.contentEncoding && !schema.format && !schema.properties && !schema.enum
  const mayBeText = schema.type === undefined || schema.type === 'string'
  return isRaw && mayBeText && typeof type === 'string' && !/json|^text\/plain/.test(type)
}

function orFile(shape: Shape): Shape {
  const own = bare(shape)
  return own.kind === 'array' ? { ...own, item: orFile(own.item) } : unionOf([shape, { kind: 'file' }])
}
