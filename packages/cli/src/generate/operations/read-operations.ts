import { CliError } from '../../errors.ts'
import { listOf, type Node, nodeOf, resolved, textOf } from '../schemas/document.ts'
import { readAnswers, readResponses } from './answers.ts'
import { readBody } from './body.ts'
import type { Operation } from './operation.ts'
import { declaredParameters, readHeaders, readQuery, readTextParameter } from './parameters.ts'
import { type ParsedPath, parsePath } from './path.ts'
import { withoutOperators } from './path-operators.ts'
import type { Reading } from './reading.ts'
import { createsWithPut } from './retries.ts'
import { securityOf } from './security.ts'
import { ownServer, serverUrl } from './servers.ts'
import { withVariants } from './variants.ts'

const METHODS = /^(get|put|post|delete|options|head|patch|trace|query)$/i

/** An operation before its schemas are read, for choosing which ones to import. */
export interface Declared extends Pick<Operation, 'at' | 'method' | 'sourcePath' | 'id' | 'tags'> {
  readonly node: Node
  readonly pathItem: Node
}

export function declaredOperations(document: Node): Declared[] {
  return Object.entries(nodeOf(document.paths))
    .filter(([path]) => !path.startsWith('x-'))
    .flatMap(([sourcePath, value]) => {
      const pathItem = { ...resolved(document, value).node, ...nodeOf(value) }
      const further = Object.entries(nodeOf(pathItem.additionalOperations))
      return [...Object.entries(pathItem).filter(([key]) => METHODS.test(key)), ...further].map(
        ([key, own]) => {
          const [method, { node }] = [key.toUpperCase(), resolved(document, own)]
          const tags = listOf(node.tags)
            .map(String)
            .filter((tag) => tag.trim() !== '')
          const id =
            typeof node.operationId === 'number' ? String(node.operationId) : textOf(node.operationId)
          return { at: `${method} ${sourcePath}`, method, sourcePath, id, tags, node, pathItem }
        },
      )
    })
}

/** Leaves out, as a loss, each operation whose method a definition would refuse. */
export function withUsableMethods({ findings }: Reading, operations: readonly Declared[]): Declared[] {
  const isUsable = ({ method }: Declared): boolean => /^[A-Z-]+$/.test(method)
  const reason = 'a method can have only letters and hyphens'
  if (!operations.some(isUsable))
    throw new CliError(`${operations[0]!.at}: ${reason}, and there is no other operation to import`)
  for (const { at } of operations.filter((own) => !isUsable(own)))
    findings.add('loss', at, 'method', `${reason}, so it is not imported`)
  return operations.filter(isUsable)
}

export function readOperation(reading: Reading, { node, pathItem, ...declared }: Declared): Operation {
  const { at, method, sourcePath } = declared
  const { document, findings } = reading
  const parameters = declaredParameters(reading, pathItem, node)
  const { template, inPath } = withoutOperators(reading, sourcePath, parameters, at)
  const params = [...inPath.values()].map((own) => readTextParameter(reading, own, at))
  const path = withPrefixes(withSpans(reading, parsePath(template), inPath, at), params)
  const words = [textOf(node.summary), textOf(node.description)].map((text) => text?.trim())
  const responses = readResponses(reading, node, method, at)
  if (node.callbacks)
    findings.add('loss', at, 'callbacks', 'its callbacks are requests to your app, and are not imported')
  const operation: Operation = {
    ...declared,
    description: [...new Set(words)].filter(Boolean).join('\n\n') || undefined,
    deprecated: node.deprecated === true,
    // Only an operation's own empty list says so: many descriptions declare no security at all.
    isPublic: Array.isArray(node.security) && node.security.length === 0,
    security: securityOf(reading.schemes, node.security ?? document.security),
    server: serverOf(reading, listOf(node.servers)[0] ?? listOf(pathItem.servers)[0], at),
    path,
    params: new Map(
      params.filter(({ shape }) => shape.kind !== 'boolean').map(({ key, shape }) => [key, shape]),
    ),
    paramStyles: new Map(params.flatMap(({ key, paramStyle }) => (paramStyle ? [[key, paramStyle]] : []))),
    query: readQuery(reading, parameters, at, sourcePath),
    headers: readHeaders(reading, parameters, at),
    body: readBody(reading, node.requestBody, method, at),
    answers: readAnswers(reading, responses, at),
    options: {},
    variants: [],
    extensions: Object.fromEntries(Object.entries(node).filter(([key]) => key.startsWith('x-'))),
    invalidates: [],
  }
  if (!createsWithPut(operation)) return withVariants(reading, operation, responses.successes)
  findings.add('guess', at, 'retry', 'this PUT creates something, so it is not retried')
  return withVariants(reading, { ...operation, options: { retry: { methods: [] } } }, responses.successes)
}

function serverOf({ document, findings }: Reading, server: unknown, at: string): string | undefined {
  const own = ownServer(serverUrl(server), serverUrl(listOf(document.servers)[0]))
  if (own === undefined || (/^(\.|https?:\/\/)/.test(own) && !own.includes('{'))) return own
  findings.add(
    'loss',
    at,
    'server',
    `its server ${own} is no HTTP URL that can be called, so it uses "baseUrl"`,
  )
  return undefined
}

/** The styles `label` and `matrix` put fixed text before a value. */
function withPrefixes(path: ParsedPath, params: readonly { key: string; prefix: string }[]): ParsedPath {
  const prefixAt = (index: number): string =>
    params.find(({ key }) => key === path.placeholders[index]?.key)?.prefix ?? ''
  return { ...path, texts: path.texts.map((text, index) => text + prefixAt(index)) }
}

function withSpans(
  { findings }: Reading,
  path: ParsedPath,
  parameters: ReadonlyMap<string, Node>,
  at: string,
): ParsedPath {
  const placeholders = path.placeholders.map(({ key, spans }, index) => {
    const parameter = parameters.get(key) ?? {}
    if (parameter['x-multi-segment'] === false) return { key, spans: false }
    const isSaid = spans || parameter['x-multi-segment'] === true || parameter.allowReserved === true
    const endsPath =
      index === path.placeholders.length - 1 && path.texts.at(-1) === '' && path.texts.at(-2)!.endsWith('/')
    const isFilePath = !isSaid && endsPath && /^((file|log|full|tree)_?)?path$/i.test(key)
    if (isFilePath)
      findings.add('guess', at, 'path', `{${key}} is taken for a file's path, so its slashes are not escaped`)
    return { key, spans: isSaid || isFilePath }
  })
  return { ...path, placeholders }
}
