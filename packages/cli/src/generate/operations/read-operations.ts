import { listOf, type Node, nodeOf, resolved, textOf } from '../schemas/document.ts'
import { readAnswers } from './answers.ts'
import { readBody } from './body.ts'
import type { Operation } from './operation.ts'
import { asText, declaredParameters, readHeaders, readParameter, readQuery } from './parameters.ts'
import { type ParsedPath, parsePath } from './path.ts'
import type { Reading } from './reading.ts'
import { serverUrl } from './servers.ts'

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
      return Object.entries(pathItem)
        .filter(([key]) => METHODS.test(key))
        .map(([key, own]) => {
          const [method, { node }] = [key.toUpperCase(), resolved(document, own)]
          const tags = listOf(node.tags)
            .map(String)
            .filter((tag) => tag.trim() !== '')
          const id =
            typeof node.operationId === 'number' ? String(node.operationId) : textOf(node.operationId)
          return { at: `${method} ${sourcePath}`, method, sourcePath, id, tags, node, pathItem }
        })
    })
}

export function readOperation(reading: Reading, { node, pathItem, ...declared }: Declared): Operation {
  const { at, method, sourcePath } = declared
  const parameters = declaredParameters(reading, pathItem, node)
  const inPath = new Map(parameters.filter((own) => own.in === 'path').map((own) => [String(own.name), own]))
  const path = withSpans(reading, parsePath(sourcePath), inPath, at)
  const params = [...inPath].map(
    ([key, own]) => [key, asText(readParameter(reading, own, at).shape)] as const,
  )
  const words = [textOf(node.summary), textOf(node.description)].map((text) => text?.trim())
  const server = serverUrl(listOf(node.servers ?? pathItem.servers)[0])
  if (node.callbacks)
    reading.findings.add(
      'loss',
      at,
      'callbacks',
      'its callbacks are requests to your app, and are not imported',
    )
  return {
    ...declared,
    description: [...new Set(words)].filter(Boolean).join('\n\n') || undefined,
    deprecated: node.deprecated === true,
    // Only an operation's own empty list says so: many descriptions declare no security at all.
    isPublic: Array.isArray(node.security) && node.security.length === 0,
    server:
      server === serverUrl(listOf(reading.document.servers)[0]) || !/^https?:\/\//.test(server ?? '')
        ? undefined
        : server,
    path,
    params: new Map(params.filter(([, shape]) => shape.kind !== 'boolean')),
    query: readQuery(reading, parameters, at, sourcePath),
    headers: readHeaders(reading, parameters, at),
    body: readBody(reading, node.requestBody, method, at),
    answers: readAnswers(reading, node, method, at),
    invalidates: [],
  }
}

function withSpans(
  { findings }: Reading,
  path: ParsedPath,
  parameters: ReadonlyMap<string, Node>,
  at: string,
): ParsedPath {
  const placeholders = path.placeholders.map(({ key, spans }, index) => {
    const parameter = parameters.get(key) ?? {}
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
