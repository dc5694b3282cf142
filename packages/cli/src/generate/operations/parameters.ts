import { listOf, type Node, nodeOf, resolved, textOf } from '../schemas/document.ts'
import { describe } from '../schemas/keywords.ts'
import { bare, childrenOf, propertiesOf, type Shape } from '../schemas/shape.ts'
import { unionOf } from '../schemas/unions.ts'
import { contentsOf } from './content.ts'
import type { Parameter } from './operation.ts'
import type { Reading } from './reading.ts'
import { mayBeList, mayBeObject, paramStyleOf, queryStyleOf, sentInBrackets } from './styles.ts'

/** By the standard these are not parameters, and the client sets them. */
const IGNORED_HEADERS = /^(accept|content-type|content-length|transfer-encoding|authorization)$/i

/** An operation's parameters, and those of its path that it does not declare again. */
export function declaredParameters({ document }: Reading, pathItem: Node, operation: Node): Node[] {
  const all = [...listOf(pathItem.parameters), ...listOf(operation.parameters)].map(
    (value) => resolved(document, value).node,
  )
  const named = all.filter(({ name }) => typeof name === 'string' && name !== '')
  const keyOf = ({ name, in: place }: Node): string =>
    `${place as string} ${place === 'header' ? String(name).toLowerCase() : String(name)}`
  return [...new Map(named.map((parameter) => [keyOf(parameter), parameter])).values()]
}

function readParameter({ document, shapes, vendor }: Reading, node: Node, at: string): Parameter {
  const [content] = contentsOf(node, document)
  // Swagger 2.0 has a parameter's type on the parameter itself.
  const own = node.schema ?? content?.media.schema ?? { type: node.type, items: node.items, enum: node.enum }
  const [shape, schema] = [shapes.read(own, at), shapes.whole(own)]
  return {
    key: String(node.name),
    shape,
    schema,
    required: node.required === true && node.name !== vendor.credentialParameter,
    style: content?.kind === 'json' ? 'json' : queryStyleOf(node, shape),
    description: describe({
      ...schema,
      description: node.description ?? schema.description,
      deprecated: node.deprecated,
    }),
  }
}

export function readQuery(reading: Reading, nodes: readonly Node[], at: string, fixed: string): Parameter[] {
  const inPath = new URLSearchParams(fixed.split('?')[1])
  const declared = nodes
    .filter((node) => isInQuery(reading, node, at) && !inPath.has(String(node.name)))
    .map((node) => [node, readParameter(reading, node, at)] as const)
  const keysOf = ({ key, shape }: Parameter): string[] => [key, ...propertiesOf(shape).map((own) => own.key)]
  return declared.flatMap(([node, parameter]): Parameter[] => {
    const { key, shape, style } = parameter
    const isStated = node.style !== undefined || node.explode !== undefined || style === 'json'
    if (!isStated && usesBrackets(reading, node, shape)) {
      if (!reading.vendor.usesBrackets) reading.findings.add('loss', at, 'query', sentInBrackets(key))
      return [{ ...parameter, style: 'brackets' }]
    }
    const own = bare(shape)
    if (typeof style !== 'object' || style.objects !== 'spread' || own.kind !== 'object' || own.rest)
      return [parameter]
    const taken = new Set(declared.flatMap(([, other]) => (other === parameter ? [] : keysOf(other))))
    if (own.properties.some((property) => taken.has(property.key))) return [parameter]
    // Each key of the object is a parameter of its own.
    const schemas = nodeOf(parameter.schema.properties)
    return own.properties.map((property) => ({
      ...property,
      required: property.required && parameter.required,
      schema: nodeOf(schemas[property.key]),
    }))
  })
}

/** OpenAPI 3.2 can describe the whole query string as one value. */
function isInQuery({ document, findings }: Reading, node: Node, at: string): boolean {
  if (node.in !== 'querystring') return node.in === 'query'
  const isForm = contentsOf(node, document)[0]?.kind === 'form'
  if (!isForm) findings.add('loss', at, 'query', 'its query string is not a form, so it has no parameter')
  return isForm
}

/** Where the default style cannot be meant: bare `gt` and `lt` would not say what they compare. */
function usesBrackets({ vendor }: Reading, { name, description }: Node, shape: Shape): boolean {
  if (vendor.usesBrackets) return mayBeObject(shape) || (mayBeList(shape) && !String(name).endsWith('[]'))
  const keys = propertiesOf(shape).map(({ key }) => key)
  const isRange = keys.length > 0 && keys.every((key) => /^\$?(gte?|lte?|eq|ne|in)$/.test(key))
  return isRange || (mayBeObject(shape) && Boolean(textOf(description)?.includes(`${String(name)}[`)))
}

export function isHeaderName(name: string): boolean {
  return /^[\w!#$%&'*+.^`|~-]+$/.test(name)
}

export function readHeaders(reading: Reading, nodes: readonly Node[], at: string): Parameter[] {
  const lose = (topic: string, message: string): void => reading.findings.add('loss', at, topic, message)
  for (const { name } of nodes.filter((node) => node.in === 'cookie'))
    lose('cookie', `the cookie "${String(name)}" has no parameter; send it in "headers"`)
  return nodes
    .filter((node) => node.in === 'header' && !IGNORED_HEADERS.test(String(node.name)))
    .flatMap((node) => {
      const parameter = readTextParameter(reading, node, at)
      const { key, shape } = parameter
      // A header is text by the time that it is validated.
      const orText = childrenOf(shape).length > 0 ? unionOf([{ kind: 'string' }, shape]) : shape
      if (isHeaderName(key) && key !== '~standard') return [{ ...parameter, shape: orText }]
      lose('header', `"${key}" is not a name that HTTP allows for a header`)
      return []
    })
}

/** A parameter of a path or a header: a plain value, or a list or an object of those, as the API names its keys. */
export function readTextParameter(reading: Reading, node: Node, at: string): Parameter & { prefix: string } {
  const parameter = readParameter(reading, node, at)
  const own = bare(parameter.shape)
  const isChoice = own.kind === 'union' && !mayBeObject(own)
  const parts = isChoice ? own.members.map(bare).flatMap(childrenOf) : childrenOf(own)
  const isFlat = parameter.style !== 'json' && parts.every((part) => !mayBeList(part) && !mayBeObject(part))
  if (!isFlat && childrenOf(own).length > 0) {
    const message = `"${parameter.key}" is JSON or is nested, so it is text that you serialize yourself`
    reading.findings.add('loss', at, 'parameter', message)
  }
  const shape = isFlat ? asTexts(own) : asText(own)
  const { prefix, style } = paramStyleOf(node, shape)
  return { ...parameter, shape, prefix, style: undefined, paramStyle: style }
}

function asTexts(shape: Shape): Shape {
  if (shape.kind === 'array' || shape.kind === 'record') return { kind: shape.kind, item: asText(shape.item) }
  if (shape.kind === 'union' && mayBeList(shape))
    return unionOf(shape.members.map((member) => asTexts(bare(member))))
  if (shape.kind !== 'object') return asText(shape)
  const properties = shape.properties.map((own) => ({ ...own, shape: asText(own.shape) }))
  return { kind: 'object', properties, keepsKeys: true }
}

/** One plain value, as it is sent. */
function asText(given: Shape): Shape {
  const shape = bare(given)
  const isPlain = /^(string|number|integer|boolean|enum|int64)$/.test(shape.kind)
  return isPlain ? { ...shape, nullable: false } : { kind: 'string' }
}
