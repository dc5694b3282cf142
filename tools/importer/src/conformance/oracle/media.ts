import { follow, type Json } from '../description.ts'

export type MediaKind = 'json' | 'form' | 'multipart' | 'events' | 'lines' | 'other'

/** One entry of a `content` map. */
export interface Media {
  readonly type: string
  readonly kind: MediaKind
  readonly schema: Json
  readonly node: Json
}

export function essenceOf(type: string): string {
  return type.split(';')[0]!.trim().toLowerCase()
}

export function kindOf(type: string): MediaKind {
  const essence = essenceOf(type)
  if (/nd-?json$|json-?l(ines)?$/.test(essence)) return 'lines'
  // AWS versions its JSON: application/x-amz-json-1.1.
  if (/[/+]json$|\/x-amz-json-/.test(essence)) return 'json'
  if (essence === 'application/x-www-form-urlencoded') return 'form'
  if (essence === 'multipart/form-data') return 'multipart'
  return essence === 'text/event-stream' ? 'events' : 'other'
}

export function mediaOf(document: Json, holder: Json): Media[] {
  return Object.entries<Json>(holder?.content ?? {}).map(([type, node]) => {
    const schema = node?.schema
    // A range leaves the choice open, and JSON is the usual one.
    const kind = /^(\*|application)\/\*/.test(type) ? 'json' : kindOf(type)
    const { format, type: schemaType } = follow(document, schema) ?? {}
    const isFile = format === 'binary' || format === 'file' || schemaType === 'file'
    return { type, kind: isFile && kind === 'json' ? 'other' : kind, schema, node: node ?? {} }
  })
}

/** Whether a media type that cannot be sampled here, such as XML, is described as having fields. */
export function hasFields(document: Json, { kind, schema, type }: Media): boolean {
  const { properties, allOf } = follow(document, schema) ?? {}
  return (
    kind === 'other' &&
    /[/+](x-)?(xml|yaml)\b/.test(type) &&
    (allOf ?? Object.keys(properties ?? {})).length > 0
  )
}

function parametersOf(type: string): string[] {
  const parameters = type.split(';').map((text) => text.replace(/["\s]/g, '').toLowerCase())
  return parameters.slice(1).filter((text) => text && !/^(q|charset|boundary)=/.test(text))
}

/** Whether a type lies in a range, and has each of the range's parameters. */
export function covers(range: string, type: string): boolean {
  const pattern = essenceOf(range)
    .replace(/[^\w*]/g, '\\$&')
    .replaceAll('*', '.*')
  return (
    new RegExp(`^${pattern}$`).test(essenceOf(type)) &&
    parametersOf(range).every((parameter) => parametersOf(type).includes(parameter))
  )
}

/** What a server offers for an `Accept` header. Among equals it prefers a type that was named, then plain JSON, and then any JSON. */
export function negotiate(offered: readonly Media[], accept: string = '*/*'): Media | undefined {
  const ranges = accept
    .split(',')
    .map((range) => ({ range, weight: Number(/;\s*q=([\d.]+)/.exec(range)?.[1] ?? 1) }))
  const weightOf = ({ type }: Media): number =>
    Math.max(
      0,
      ...ranges
        .filter(({ range }) => range.includes('*/*') || covers(range, type) || covers(type, range))
        .map(({ weight }) => weight),
    )
  const rankOf = ({ type, kind }: Media): number =>
    (type === 'application/json' ? 0 : kind === 'json' ? 1 + parametersOf(type).length : 9) +
    (ranges.some(({ range }) => covers(range, type)) ? 0 : 10)
  const isRepeat = ({ type, schema }: Media): boolean =>
    !schema && offered.some((own) => own.schema && covers(own.type, type))
  return offered
    .filter((media) => weightOf(media) > 0)
    .toSorted(
      (a, b) =>
        weightOf(b) - weightOf(a) || Number(isRepeat(a)) - Number(isRepeat(b)) || rankOf(a) - rankOf(b),
    )[0]
}

/** A type that a server could send for a range. */
export function concrete({ type, kind }: Media): string {
  if (/^[\w.+-]+\/[\w.+-]+\s*(;[ -~]*)?$/.test(type)) return type
  if (type.includes('*') && !/^(\*|application)\/\*$/.test(type)) return type.replaceAll('*', 'sample')
  return kind === 'json' ? 'application/json' : 'application/octet-stream'
}
