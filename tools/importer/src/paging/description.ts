/** Any object of an OpenAPI 3 description. */
export type Node = Readonly<Record<string, unknown>>

/** A named value of a request or a response. */
export interface Field {
  /** The keys that lead to it. */
  readonly path: readonly string[]
  readonly schema: Node
}

export function nodeOf(value: unknown): Node {
  return typeof value === 'object' && value !== null ? (value as Node) : {}
}

export function listOf(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : []
}

export function follow(document: Node, value: unknown): Node {
  let node = nodeOf(value)
  for (let hops = 0; typeof node.$ref === 'string' && hops < 20; hops++) {
    const keys = node.$ref.split('/').slice(1)
    node = keys.reduce((parent, key) => {
      const name = key.replaceAll('~1', '/').replaceAll('~0', '~')
      return nodeOf(parent[name] ?? parent[name.replaceAll('%7B', '{').replaceAll('%7D', '}')])
    }, document)
  }
  return node
}

/** A schema and the members of its `allOf`, `oneOf` and `anyOf`. */
function partsOf(document: Node, value: unknown, seen: Set<Node> = new Set()): Node[] {
  const node = follow(document, value)
  if (seen.has(node)) return []
  seen.add(node)
  const members = [node.allOf, node.oneOf, node.anyOf].flatMap(listOf)
  return [node, ...members.flatMap((member) => partsOf(document, member, seen))]
}

/** A schema itself and its properties, `depth` keys deep. It does not look into arrays. */
export function fieldsOf(document: Node, value: unknown, depth: number, path: string[] = []): Field[] {
  return partsOf(document, value).flatMap((schema) => [
    { path, schema },
    ...(depth > 0 ? Object.entries(nodeOf(schema.properties)) : []).flatMap(([key, property]) =>
      fieldsOf(document, property, depth - 1, [...path, key]),
    ),
  ])
}

export function isArray({ schema }: Field): boolean {
  return [schema.type].flat().includes('array') || schema.items !== undefined
}
