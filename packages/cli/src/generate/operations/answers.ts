import { type Node, nodeOf, resolved } from '../schemas/document.ts'
import { bare, type Shape } from '../schemas/shape.ts'
import { unionOf } from '../schemas/unions.ts'
import { type Content, contentsOf } from './content.ts'
import type { Answers } from './operation.ts'
import type { Reading } from './reading.ts'

export interface Response {
  readonly status: string
  readonly node: Node
  readonly contents: readonly Content[]
  readonly shapeOf: (content: Content) => Shape
}

export interface Responses {
  readonly successes: readonly Response[]
  readonly failures: readonly Response[]
}

export function readResponses(reading: Reading, operation: Node, method: string, at: string): Responses {
  const all = Object.entries(nodeOf(operation.responses)).map(([status, value]): Response => {
    const { node, name } = resolved(reading.document, value)
    const hasBody = method !== 'HEAD' && !/^20[45]$/.test(status)
    const contents = hasBody ? withFileFirst(contentsOf(node, reading.document)) : []
    const shapeOf = ({ media }: Content): Shape =>
      reading.shapes.read(media.itemSchema ?? media.schema, at, name)
    return { status: status.toLowerCase(), node, contents, shapeOf }
  })
  const declared = all.filter(({ status }) => /^2(\d\d|xx)$/.test(status))
  const successes = declared.length > 0 ? declared : all.filter(({ status }) => status === 'default')
  const failures = all.filter(
    (response) => /^([45](\d\d|xx)|default)$/.test(response.status) && !successes.includes(response),
  )
  return { successes, failures }
}

/** Where a file can also come as events, as speech can, the file is the usual response. */
function withFileFirst(contents: readonly Content[]): readonly Content[] {
  const file = contents[0]?.kind === 'events' && contents.find(({ kind }) => kind === 'binary')
  return file ? [file, ...contents.filter((other) => other !== file)] : contents
}

/** What an operation returns when each response comes in its preferred media type. */
export function readAnswers(reading: Reading, { successes, failures }: Responses, at: string): Answers {
  const errors = failures
    .flatMap(({ status, contents: [content], shapeOf }) =>
      content?.kind === 'json' ? [[status, shapeOf(content)] as const] : [],
    )
    .filter(([, shape]) => shape.kind !== 'unknown')
  const headers = new Set(
    successes.flatMap(({ node }) => Object.keys(nodeOf(node.headers))).map((name) => name.toLowerCase()),
  )
  return { ...readSuccesses(reading, successes, at), errors: new Map(errors), headers }
}

function readSuccesses(
  { findings, vendor }: Reading,
  responses: readonly Response[],
  at: string,
): Omit<Answers, 'errors' | 'headers'> {
  const bodies = new Map(
    responses.flatMap((response) => {
      const [content] = response.contents
      if (!content) return []
      const shape = response.shapeOf(content)
      const format = formatOf(content, shape)
      if (format === 'text' && /xml|yaml/.test(content.type))
        findings.add('loss', at, 'response', `a response of ${content.type} is returned as text`)
      if (format && content.media.itemSchema && content.kind !== 'events' && content.kind !== 'ndjson')
        findings.add(
          'loss',
          at,
          'response',
          `a stream of ${content.type} is returned whole, and not as items`,
        )
      const json = vendor.mayReturnText?.includes(at) ? unionOf([shape, { kind: 'string' }]) : shape
      const read: Shape = format ? { kind: format === 'text' ? 'string' : 'bytes' } : json
      return [[response, { content, format, shape: read, hasChoice: response.contents.length > 1 }] as const]
    }),
  )
  // A description that says nothing of a 200 has seldom meant that it is empty.
  const isUntold = bodies.size === 0 && !responses.every(({ status }) => /^20[45]$/.test(status))
  if (isUntold || responses.length === 0)
    findings.add('loss', at, 'response', 'its response is not described, so it is unknown')
  const all = [...bodies.values()]
  const isMixed = new Set(all.map(({ format }) => format)).size > 1
  const needsAccept =
    isMixed ||
    all.some(
      ({ content: { header, type, kind }, format, hasChoice }) =>
        header !== undefined &&
        (header !== type || (kind === 'json' ? type !== 'application/json' : format && hasChoice)),
    )
  const accepted = new Set(all.map(({ content }) => content.header ?? '*/*'))
  return {
    successes: new Map(isUntold ? [] : responses.map((own) => [own.status, bodies.get(own)?.shape])),
    format: isMixed ? undefined : all[0]?.format,
    accept: needsAccept ? [...accepted].join(', ') : undefined,
    events: undefined,
  }
}

function formatOf({ kind }: Content, shape: Shape): Answers['format'] {
  if (kind === 'binary' || kind === 'multipart' || bare(shape).kind === 'file') return 'binary'
  return kind === 'text' ? 'text' : undefined
}
