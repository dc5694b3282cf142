import { LimitError } from '../../errors/errors.ts'

const DEEPEST = 32
const QUOTED = `"[^"]*"|'[^']*'`
/** Comments, instructions and strings are matched too, so that a declaration inside one is passed over. */
const TOKENS = String.raw`<!--[^]*?(?:-->|$)|<\?[^]*?(?:\?>|$)|<!ENTITY\s+([^\s%"'<>]+)\s+(${QUOTED})?|${QUOTED}`

/** Adds a DOCTYPE's general entities to the parser's table. Each is expanded only when it is used. */
export function declareEntities(
  doctype: string,
  table: Record<string, string>,
  limit: number,
  fail: (problem: string) => never,
): void {
  const open = new Set<string>()
  let added = 0

  function fromCode(reference: string): string {
    const code = Number(reference.replace(/^&#x/, '0x').replace(/^&#|;$/g, ''))
    return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : fail('malformed character reference')
  }

  function expand(name: string, literal: string | undefined): string {
    if (literal === undefined) fail(`the entity "${name}" is external, and those are never loaded`)
    if (open.has(name)) fail(`the entity "${name}" refers to itself`)
    if (open.size === DEEPEST) throw new LimitError(`the XML's entities nest deeper than ${DEEPEST} levels`)
    const replacement = literal.slice(1, -1).replace(/&#\w+;/g, fromCode)
    if (replacement.includes('<')) fail(`the entity "${name}" holds markup, and only text is expanded`)
    open.add(name)
    const text = replacement.replace(/&([^\s&;]+);/g, (reference, inner: string) =>
      inner.startsWith('#') ? fromCode(reference) : (table[inner] ?? fail(`undefined entity "${inner}"`)),
    )
    open.delete(name)
    return text
  }

  for (const [, name, literal] of doctype.matchAll(new RegExp(TOKENS, 'g'))) {
    // The first declaration of a name is the one that counts.
    if (name === undefined || name in table) continue
    let text: string | undefined
    Object.defineProperty(table, name, {
      get(): string {
        text ??= expand(name, literal)
        added += Math.max(0, text.length - `&${name};`.length)
        if (added <= limit) return text
        throw new LimitError(`the XML's entities add over ${limit} characters (limits.entityExpansion)`)
      },
    })
  }
}
