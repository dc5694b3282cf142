import { childOf, isTree } from './tree.ts'

type Place = readonly string[]

/**
 * YAML reads an unquoted `1.10` or `01` as a number, which loses its text. Puts that back in each enum of strings.
 * `parseAsText` parses the same document with every scalar as text, and is called only if there is such an enum.
 */
export async function restoreEnumText(document: unknown, parseAsText: () => Promise<unknown>): Promise<void> {
  const found: [values: unknown[], Place][] = []
  const place: string[] = []
  function visit(value: unknown): void {
    if (typeof value !== 'object' || value === null) return
    if (isTree(value) && Array.isArray(value.enum) && isString(value.type) && value.enum.some(isParsed))
      found.push([value.enum, [...place, 'enum']])
    for (const key in value) {
      place.push(key)
      visit((value as Record<string, unknown>)[key])
      place.pop()
    }
  }
  visit(document)
  if (found.length === 0) return
  const asText = await parseAsText()
  for (const [values, keys] of found) {
    const texts = keys.reduce(childOf, asText)
    for (const [index, value] of values.entries())
      if (isParsed(value)) values[index] = childOf(texts, String(index)) ?? value
  }
}

function isString(type: unknown): boolean {
  return (
    [type]
      .flat()
      .filter((name) => name !== 'null')
      .join() === 'string'
  )
}

function isParsed(value: unknown): boolean {
  return typeof value === 'number' || typeof value === 'boolean'
}
