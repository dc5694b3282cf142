import { CliError } from '../../errors.ts'
import { mapValues } from '../../load/tree.ts'
import { fits } from '../choose.ts'
import { contentsOf } from '../operations/content.ts'
import { parsePath } from '../operations/path.ts'
import type { Declared } from '../operations/read-operations.ts'
import { listOf, type Node, nodeOf, resolved } from '../schemas/document.ts'
import {
  type ContentCorrection,
  inOrder,
  type OperationCorrection,
  type ParameterCorrection,
} from './corrections.ts'
import { PropertyCorrector } from './properties.ts'
import { noProperty } from './schemas.ts'
import { correctValue } from './value.ts'

const STREAMS = { ndjson: 'application/x-ndjson', sse: 'text/event-stream' } as const

/** Calls `change` for an operation's body or for each of its successful responses, and returns the changed operation. */
type Visit = (operation: Node, change: (holder: Node) => Node) => Node

/** Copies of the operations that `key` matched, with their parameters, bodies and responses corrected. */
export function correctOperations(
  document: Node,
  matches: readonly Declared[],
  key: string,
  { parameters, body, response }: OperationCorrection,
): Declared[] {
  let all = [...matches]
  /** Each part of a correction must change at least one operation. */
  const apply = (error: () => CliError, change: (operation: Declared) => Node): void => {
    const nodes = all.map(change)
    if (nodes.every((node, index) => node === all[index]!.node)) throw error()
    all = all.map((operation, index) => ({ ...operation, node: nodes[index]! }))
  }
  const none = (what: string) => () => new CliError(`the correction "${key}" matches no ${what}`)
  const correctContent = (what: string, visit: Visit, { mediaType, properties }: ContentCorrection): void => {
    if (mediaType) apply(none(what), ({ node }) => visit(node, (holder) => withMediaType(holder, mediaType)))
    for (const [pattern, own] of inOrder(properties)) {
      const corrector = new PropertyCorrector(document, pattern, own)
      apply(
        () => noProperty(key, pattern),
        ({ node }) => visit(node, (holder) => withProperties(holder, corrector)),
      )
    }
  }
  const visitOne = (value: unknown, change: (holder: Node) => Node): unknown => {
    const { node } = resolved(document, value)
    const changed = change(node)
    return changed === node ? value : changed
  }
  const visitBody: Visit = (node, change) => {
    const requestBody = node.requestBody && visitOne(node.requestBody, change)
    return requestBody === node.requestBody ? node : { ...node, requestBody }
  }
  const visitResponses: Visit = (node, change) => {
    const before = nodeOf(node.responses)
    const hasSuccess = Object.keys(before).some((status) => status.startsWith('2'))
    const hasBody = (status: string): boolean =>
      hasSuccess ? /^2(?!0[45])/.test(status) : status === 'default'
    const responses = mapValues(before, (own, status) => (hasBody(status) ? visitOne(own, change) : own))
    return Object.keys(before).some((status) => responses[status] !== before[status])
      ? { ...node, responses }
      : node
  }

  for (const [pattern, own] of inOrder(parameters)) {
    const what = `${own.slashes === undefined ? '' : 'path '}parameter "${pattern}"`
    apply(none(what), (operation) => withParameters(document, operation, pattern, own))
  }
  if (body?.required !== undefined)
    apply(none('request body'), ({ node }) => visitBody(node, (own) => ({ ...own, required: body.required })))
  if (body) correctContent('request body', visitBody, body)
  if (response?.stream && response.mediaType)
    throw new CliError(`the correction "${key}" has both "stream" and "mediaType" for its response; keep one`)
  const mediaType = response?.stream ? STREAMS[response.stream] : response?.mediaType
  if (response) correctContent('response with a body', visitResponses, { ...response, mediaType })
  return all
}

/** An operation's parameters by place and name, with any of its path that it forgot to declare. */
export function parametersOf(document: Node, { node, pathItem, sourcePath }: Declared): Node[] {
  const implied = parsePath(sourcePath).placeholders.map(({ key }) => ({
    name: key,
    in: 'path',
    schema: { type: 'string' },
  }))
  const all = [...implied, ...listOf(pathItem.parameters), ...listOf(node.parameters)].map(
    (own) => resolved(document, own).node,
  )
  return [...new Map(all.map((own) => [`${String(own.in)} ${String(own.name)}`, own])).values()]
}

function withParameters(
  document: Node,
  operation: Declared,
  pattern: string,
  correction: ParameterCorrection,
): Node {
  const { required, slashes } = correction
  const isNamed = ({ name, in: place }: Node): boolean =>
    place === 'header' ? fits(pattern.toLowerCase(), String(name).toLowerCase()) : fits(pattern, String(name))
  const corrected = parametersOf(document, operation)
    .filter((own) => isNamed(own) && (slashes === undefined || own.in === 'path'))
    .map((own) => {
      const schema = own.schema ??
        contentsOf(own)[0]?.media.schema ?? { type: own.type, items: own.items, enum: own.enum }
      return {
        ...own,
        schema: correctValue(document, nodeOf(schema), correction),
        ...(required !== undefined && { required }),
        ...(slashes !== undefined && { 'x-multi-segment': slashes }),
      }
    })
  const { node } = operation
  // A later declaration of a parameter replaces an earlier one.
  return corrected.length > 0 ? { ...node, parameters: [...listOf(node.parameters), ...corrected] } : node
}

/** The only media type from now on. It takes the schema that is declared for it, or else the one that was in use. */
function withMediaType(holder: Node, mediaType: string): Node {
  const contents = contentsOf(holder)
  const type = mediaType.split(';')[0]!.trim().toLowerCase()
  const { media = {} } = contents.find((own) => own.type === type) ?? contents[0] ?? {}
  return { ...holder, content: { [mediaType]: media } }
}

function withProperties(holder: Node, corrector: PropertyCorrector): Node {
  const before = corrector.matches
  const content = mapValues(holder.content, (media) => {
    const { schema, itemSchema } = nodeOf(media)
    return { ...nodeOf(media), schema: corrector.correct(schema), itemSchema: corrector.correct(itemSchema) }
  })
  return corrector.matches > before ? { ...holder, content } : holder
}
