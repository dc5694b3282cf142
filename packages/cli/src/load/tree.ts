/** An object of parsed JSON or YAML, which loading may change. */
export type Tree = Record<string, unknown>

export function isTree(value: unknown): value is Tree {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

export function treeOf(value: unknown): Tree {
  return isTree(value) ? value : {}
}

export function childOf(parent: unknown, key: string): unknown {
  return typeof parent === 'object' && parent !== null && Object.hasOwn(parent, key)
    ? (parent as Tree)[key]
    : undefined
}

/** An assignment that takes `__proto__` for a key like any other. */
export function setChild(parent: object, key: string, value: unknown): void {
  Object.defineProperty(parent, key, { value, enumerable: true, writable: true, configurable: true })
}

export function mapValues(tree: unknown, change: (value: unknown, key: string) => unknown): Tree {
  return Object.fromEntries(Object.entries(treeOf(tree)).map(([key, value]) => [key, change(value, key)]))
}

export function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** The keys of a JSON pointer. */
export function keysOf(pointer: string): string[] {
  return pointer
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'))
}

/** A reference inside the description. */
export function referenceTo(keys: readonly string[]): string {
  return `#/${keys.map((key) => key.replaceAll('~', '~0').replaceAll('/', '~1').replaceAll('%', '%25')).join('/')}`
}

/** What the part of a reference from its `#` on points to. */
export function valueAt(root: unknown, fragment: string): unknown {
  return keysOf(
    percentDecoded(fragment)
      .replace(/^#?\/?/, '/')
      .replace(/^\/$/, ''),
  ).reduce(childOf, root)
}
