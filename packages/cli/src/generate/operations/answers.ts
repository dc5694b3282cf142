import { type Node, nodeOf, resolved } from '../schemas/document.ts'
import { bare, type Shape } from '../schemas/shape.ts'
import { type Content, contentsOf, isExact } from './content.ts'
import type { Answers } from './operation.ts'
import type { Reading } from './reading.ts'

interface Response {
  readonly status: string
  readonly node: Node
  readonly contents: readonly Content[]
  readonly shapeOf: (content: Content) => Shape
}

export function readAnswers(reading: Reading, operation: Node, method: string, at: string): Answers {
  const all = Object.entries(nodeOf(operation.responses)).map(([status, value]): Response => {
    const { node, name } = resolved(reading.document, value)
    const hasBody = method !== 'HEAD' && !/^20[45]$/.test(status)
    const shapeOf = ({ media }: Content): Shape =>
      reading.shapes.read(media.itemSchema ?? media.schema, at, name)
    return { status: status.toLowerCase(), node, contents: hasBody ? contentsOf(node) : [], shapeOf }
  })
  const declared = all.filter(({ status }) => /^2(\d\d|xx)$/.test(status))
  const good = declared.length > 0 ? declared : all.filter(({ status }) => status === 'default')
  const errors = all
    .filter((response) => /^([45](\d\d|xx)|default)$/.test(response.status) && !good.includes(response))
    .flatMap(({ status, contents: [content], shapeOf }) =>
      content?.kind === 'json' ? [[status, shapeOf(content)] as const] : [],
    )
    .filter(([, shape]) => shape.kind !== 'unknown')
  const headers = new Set(
    good.flatMap(({ node }) => Object.keys(nodeOf(node.headers))).map((name) => name.toLowerCase()),
  )
  return { ...readSuccesses(reading, good, at), errors: new Map(errors), headers }
}

function readSuccesses(
  { findings }: Reading,
  responses: readonly Response[],
  at: string,
): Omit<Answers, 'errors' | 'headers'> {
  const first = responses.find(({ contents }) => contents.length > 0)
  const content = first?.contents[0]
  const stream = first?.contents.find(
    ({ kind }) => kind === 'events' || (kind === 'ndjson' && content?.kind === 'ndjson'),
  )
  const events = stream && eventOf(first!.shapeOf(stream))
  const format = content && formatOf(content, first.shapeOf(content))
  if (format === 'text' && /xml|yaml/.test(content!.type))
    findings.add('loss', at, 'response', `an answer of ${content!.type} is given as text`)
  const shapeOf = ({ contents: [own], shapeOf: read }: Response): Shape | undefined =>
    own && (format ? { kind: format === 'text' ? 'string' : 'bytes' } : read(own))
  // A description that says nothing of a 200 has seldom meant that it is empty.
  const isUntold = !content && !responses.every(({ status }) => /^20[45]$/.test(status))
  if (isUntold || responses.length === 0)
    findings.add('loss', at, 'response', 'its answer is not described, so it is unknown')
  const isSilent = isUntold || (stream !== undefined && stream === content)
  const accept =
    content?.kind === 'json' && isExact(content.type) && content.type !== 'application/json'
      ? content.type
      : undefined
  return {
    successes: new Map(isSilent ? [] : responses.map((response) => [response.status, shapeOf(response)])),
    format,
    accept,
    events,
  }
}

function formatOf({ kind }: Content, shape: Shape): Answers['format'] {
  if (kind === 'binary' || kind === 'multipart' || bare(shape).kind === 'file') return 'binary'
  return kind === 'text' ? 'text' : undefined
}

/** Some describe the stream as a whole: as text, or as the list of its events. */
function eventOf(shape: Shape): Shape {
  const own = bare(shape)
  if (own.kind === 'array') return own.item
  return own.kind === 'string' || own.kind === 'file' ? { kind: 'unknown' } : shape
}
