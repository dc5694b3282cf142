import { type Node, nodeOf } from '../schemas/document.ts'
import { choicesOf, typesOf } from '../schemas/keywords.ts'
import { bare, propertiesOf, type Shape, UNKNOWN } from '../schemas/shape.ts'
import type { Response } from './answers.ts'
import type { Content } from './content.ts'
import type { Answers } from './operation.ts'
import type { Reading } from './reading.ts'

type Stream = Pick<Answers, 'events' | 'frames' | 'format'>

/** One event of a response that is a stream. */
export function readStream(reading: Reading, response: Response, content: Content, at: string): Stream {
  const { itemSchema, schema } = content.media
  const item = itemSchema ?? reading.shapes.whole(schema).items ?? schema
  const frames = content.kind === 'events' ? framesOf(reading, item, 0) : []
  const dataOf = (frame: Node): Node => withoutNull(reading, nodeOf(frame.properties).data)
  const isText = (frame: Node): boolean => typesOf(dataOf(frame)).includes('string')
  const hasData = (frame: Node): boolean => nodeOf(frame.properties).data !== undefined
  if (itemSchema && content.kind === 'events' && typesOf(reading.shapes.whole(item)).join() === 'string')
    return { events: { kind: 'string' }, format: 'text' }
  // Under `schema`, `{ event, data }` may as well be the JSON inside each frame.
  if (!frames.some(hasData) || !frames.every((frame) => isFrame(frame) && (itemSchema || isText(frame))))
    return { events: eventOf(response.shapeOf(content), itemSchema !== undefined), format: undefined }

  const isJson = (frame: Node): boolean => {
    const { contentMediaType, contentSchema } = dataOf(frame)
    return (
      (hasData(frame) && !isText(frame)) ||
      contentSchema !== undefined ||
      /json/.test(String(contentMediaType))
    )
  }
  const parsed = frames.map((frame) => {
    const data =
      isText(frame) && isJson(frame) ? (dataOf(frame).contentSchema ?? {}) : nodeOf(frame.properties).data
    const properties: Record<string, unknown> = {
      ...nodeOf(frame.properties),
      ...(hasData(frame) && { data }),
    }
    // An id is text on the wire, whatever it spells.
    if (typesOf(withoutNull(reading, properties.id)).some((type) => /^(integer|number)$/.test(type)))
      properties.id = { type: 'string' }
    return { ...frame, properties }
  })
  const events = reading.shapes.read({ oneOf: parsed }, at)
  return { events, frames: true, format: frames.some(isJson) ? undefined : 'text' }
}

/** FastAPI writes an optional value as `anyOf` of it and null. */
function withoutNull({ shapes }: Reading, schema: unknown): Node {
  const whole = shapes.whole(schema)
  const choices = choicesOf(whole).filter((choice) => typesOf(shapes.whole(choice)).join() !== 'null')
  return choices.length === 1 ? { ...whole, ...shapes.whole(choices[0]) } : whole
}

/** The alternatives of a schema, each with what they share. */
function framesOf(reading: Reading, schema: unknown, depth: number): Node[] {
  const whole = reading.shapes.whole(schema)
  const { oneOf: _oneOf, anyOf: _anyOf, ...shared } = whole
  const choices = depth < 2 ? choicesOf(whole) : []
  return choices.length > 0
    ? choices.flatMap((choice) => framesOf(reading, { allOf: [shared, choice] }, depth + 1))
    : [whole]
}

/** Whether a schema describes the fields of a server-sent event, and not the data inside it. */
function isFrame({ properties }: Node): boolean {
  const keys = Object.keys(nodeOf(properties))
  return keys.length > 0 && keys.every((key) => /^(data|event|id|retry|comment)$/.test(key))
}

/** Some describe the stream as a whole: as text, or as the list of its events. */
function eventOf(shape: Shape, isItem: boolean): Shape {
  const own = bare(shape)
  if (own.kind === 'array' && !isItem) return own.item
  return own.kind === 'string' || own.kind === 'file' ? UNKNOWN : shape
}

/** One change to the list that `result` holds, or `result` itself where that is a change already. */
export function watchEventOf({ vendor: { watchTypes } }: Reading, result: Shape): Shape {
  const items = propertiesOf(result).find(({ key }) => key === 'items')?.shape
  const list = items && bare(items)
  if (!watchTypes) return list ? UNKNOWN : result
  // With a closed enum, the event that reports an error throws.
  const type: Shape = { kind: 'enum', values: watchTypes, isOpen: false, isClosed: true }
  const object: Shape = list?.kind === 'array' ? list.item : { kind: 'record', item: UNKNOWN }
  const properties = Object.entries({ type, object }).map(([key, shape]) => ({ key, shape, required: true }))
  return { kind: 'object', properties }
}
