import { listOf, type Node, nodeOf, resolved } from '../schemas/document.ts'
import { describe } from '../schemas/shape-reader.ts'
import { bare, type Shape } from '../schemas/shape.ts'
import type { Parameter } from './operation.ts'
import type { Reading } from './reading.ts'

/** By the standard these are not parameters, and the client sets them. */
const IGNORED_HEADERS = /^(accept|content-type|content-length|authorization)$/i

const SEPARATED: Readonly<Record<string, string>> = {
  spaceDelimited: 'space',
  pipeDelimited: 'pipe',
  form: 'comma',
}

/** How `queryStyle.each` says what `style` and `explode` do. */
export function styleOf(
  { style = 'form', explode = style === 'form' }: Node,
  shape: Shape,
): string | undefined {
  if (style === 'deepObject') return 'indices'
  const isList = (own: Shape): boolean =>
    own.kind === 'array' || (own.kind === 'union' && own.members.map(bare).some(isList))
  return !explode && isList(bare(shape)) && typeof style === 'string' && Object.hasOwn(SEPARATED, style)
    ? SEPARATED[style]
    : undefined
}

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

export function readParameter({ shapes }: Reading, node: Node, at: string): Parameter {
  const [content] = Object.values(nodeOf(node.content))
  // Swagger 2.0 has a parameter's type on the parameter itself.
  const own = node.schema ?? nodeOf(content).schema ?? { type: node.type, items: node.items, enum: node.enum }
  const [shape, schema] = [shapes.read(own, at), shapes.whole(own)]
  return {
    key: String(node.name),
    shape,
    schema,
    required: node.required === true,
    style: content === undefined ? styleOf(node, shape) : 'json',
    description: describe({
      ...schema,
      description: node.description ?? schema.description,
      deprecated: node.deprecated,
    }),
  }
}

export function readQuery(reading: Reading, nodes: readonly Node[], at: string, fixed: string): Parameter[] {
  const inPath = new URLSearchParams(fixed.split('?')[1])
  const query = nodes
    .filter((node) => node.in === 'query' && !inPath.has(String(node.name)))
    .flatMap((node): Parameter[] => {
      const parameter = readParameter(reading, node, at)
      const shape = bare(parameter.shape)
      if (parameter.style || (shape.kind !== 'object' && shape.kind !== 'record')) return [parameter]
      if (shape.kind !== 'object' || node.explode === false) {
        reading.findings.add(
          'guess',
          at,
          'query',
          `"${parameter.key}" is an object, and is sent as ${parameter.key}[key]=value`,
        )
        return [parameter]
      }
      // By default, each key of an object is a parameter of its own.
      const schemas = nodeOf(parameter.schema.properties)
      return shape.properties.map((own) => ({
        ...own,
        required: own.required && parameter.required,
        schema: nodeOf(schemas[own.key]),
      }))
    })
  return [...new Map(query.map((parameter) => [parameter.key, parameter])).values()]
}

export function readHeaders(reading: Reading, nodes: readonly Node[], at: string): Parameter[] {
  for (const { name } of nodes.filter((node) => node.in === 'cookie'))
    reading.findings.add(
      'loss',
      at,
      'cookie',
      `the cookie "${String(name)}" has no parameter; send it in "headers"`,
    )
  return nodes
    .filter((node) => node.in === 'header' && !IGNORED_HEADERS.test(String(node.name)))
    .flatMap((node) => {
      const parameter = readParameter(reading, node, at)
      if (/^[\w!#$%&'*+.^`|~-]+$/.test(parameter.key) && parameter.key !== '~standard')
        return [{ ...parameter, shape: asText(parameter.shape) }]
      reading.findings.add(
        'loss',
        at,
        'header',
        `"${parameter.key}" is not a name that HTTP allows for a header`,
      )
      return []
    })
}

/** What a header or a path can hold: one plain value, spelled as it is sent. */
export function asText(given: Shape): Shape {
  const shape = bare(given)
  const isPlain = /^(string|number|integer|boolean|enum|int64)$/.test(shape.kind)
  return isPlain ? { ...shape, nullable: false } : { kind: 'string' }
}
