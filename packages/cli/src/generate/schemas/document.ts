import { childOf, isTree, percentDecoded } from '../../load/tree.ts'
import { remember } from '../code/remember.ts'

/** Any object of a description. Nothing is assumed of what it holds. */
export type Node = Readonly<Record<string, unknown>>

export const isNode: (value: unknown) => value is Node = isTree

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
  return percentDecoded(part).replaceAll('~1', '/').replaceAll('~0', '~')
}

export const partsOf: (pointer: string) => readonly string[] = remember((pointer) =>
  pointer.split('/').slice(1).map(unescape),
)

/** What a reference inside the description points to. */
export function targetOf(document: Node, pointer: string): unknown {
  return pointer.startsWith('#/') ? partsOf(pointer).reduce<unknown>(childOf, document) : undefined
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
