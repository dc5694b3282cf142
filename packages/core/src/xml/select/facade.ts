import type { IDomFacade } from 'fontoxpath'
import fontoxpath from 'fontoxpath'
import { Document, type Node } from 'slimdom'

/** Up to this many children, a scan costs less than the shortcut. */
const FEW = 64

/**
 * How the XPath engine walks a document. To order two nodes, it climbs from each to the document, and then scans
 * their common parent's children by index for whichever comes first, so a long list would take quadratic time.
 * Straight after such climbs, the list of children therefore shows an index only those two. This leans on
 * the engine's insides, which is why its version is pinned.
 */
export function createFacade(): IDomFacade {
  const plain = fontoxpath.domFacade
  const lists = new Map<Node, { positions: Map<Node, number>; climbed: Node[] }>()
  let atTop = false

  const shortcuts = {
    getParentNode(node: Node, bucket?: string | null) {
      const parent = node.parentNode
      atTop = node instanceof Document
      if (parent && parent.childNodes.length > FEW) {
        const list = lists.get(parent) ?? {
          positions: new Map(parent.childNodes.map((child, index) => [child, index])),
          climbed: [node, node],
        }
        list.climbed = [list.climbed[1]!, node]
        lists.set(parent, list)
      }
      return plain.getParentNode(node, bucket as never)
    },
    getChildNodes(node: Node, bucket?: string | null) {
      const list = atTop && !bucket ? lists.get(node) : undefined
      atTop = false
      if (!list) return plain.getChildNodes(node, bucket as never)
      const pair = list.climbed.toSorted((a, b) => list.positions.get(a)! - list.positions.get(b)!)
      // Whatever reads content uses the array's methods, and those see every child.
      return new Proxy(node.childNodes, {
        get(all, key) {
          const member: unknown = Reflect.get(all, key)
          return typeof member === 'function'
            ? (member.bind(all) as unknown)
            : (Reflect.get(pair, key) as unknown)
        },
      })
    },
  }
  return Object.assign(Object.create(plain) as IDomFacade, shortcuts)
}
