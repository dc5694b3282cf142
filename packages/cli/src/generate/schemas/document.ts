import { remember } from '../code/remember.ts'

/** Any object of a description. Nothing is assumed of what it holds. */
export type Node = Readonly<Record<string, unknown>>

export function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

const NOTHING: Node = {}

export function nodeOf(value: unknown): Node {
  return isNode(value) ? value : NOTHING
}

export function listOf(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : []
}

export function textOf(value: unknown): string | undefined {
  return typeof value === 'string' && value.trim() !== '' ? value : undefined
}

function unescape(part: string): string {
  try {
    return decodeURIComponent(part).replaceAll('~1', '/').replaceAll('~0', '~')
  } catch {
    return part
  }
}

export const partsOf: (pointer: string) => readonly string[] = remember((pointer) =>
  pointer.split('/').slice(1).map(unescape),
)

/** What a reference inside the description points to. */
export function targetOf(document: Node, pointer: string): unknown {
  if (!pointer.startsWith('#/')) return undefined
  const step = (node: unknown, part: string): unknown =>
    typeof node === 'object' && node !== null && Object.hasOwn(node, part) ? (node as Node)[part] : undefined
  return partsOf(pointer).reduce(step, document)
}

/** A parameter, a response or the like, with its references followed, and the name that the last of them gave it. */
export function resolved(document: Node, value: unknown): { node: Node; name: string | undefined } {
  let node = nodeOf(value)
  let name: string | undefined
  for (const seen = new Set<Node>(); typeof node.$ref === 'string' && !seen.has(node);) {
    seen.add(node)
    name = partsOf(node.$ref).at(-1)
    node = nodeOf(targetOf(document, node.$ref))
  }
  return { node, name }
}
