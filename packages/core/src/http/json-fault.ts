const SPACE = /[ \t\n\r]*/y
const SCALAR = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y
// oxlint-disable-next-line no-control-regex -- JSON allows none of them in a string
const PLAIN_TEXT = /[^"\\\0-\x1f]*/y
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y
/** What other languages write, and single marks. Nothing else is quoted, since it may be a secret. */
const QUOTABLE =
  /[+-]?(?:nan|inf(?:inity)?|undefined|none|nil|null|true|false)(?![\w.+/=-])|[[\]{}<>(),:;'/#\\]/iy

/** Where a text stops being JSON and what stands there, as the end of a sentence. Empty for valid JSON. */
export function describeJsonFault(text: string): string {
  let at = 0
  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = at
    const found = pattern.exec(text)?.[0]
    at += found?.length ?? 0
    return found
  }
  const skip = (mark: string | undefined): boolean => {
    take(SPACE)
    return at < text.length && text[at] === mark && ++at > 0
  }
  const restOfString = (): boolean => {
    do take(PLAIN_TEXT)
    while (take(ESCAPE))
    return text[at] === '"' && ++at > 0
  }
  const fault = (note = ''): string => ` at position ${at}: ${standingThere()}${note}`
  const standingThere = (): string => {
    if (at === text.length) return 'it ends early'
    if (text.charCodeAt(at) < 32) return 'unexpected control character'
    const quotable = take(QUOTABLE)
    return `unexpected ${quotable ? `"${quotable}"` : text[at] === '"' ? 'string' : 'unquoted text'}`
  }

  // A stack and not recursion, which a deep body would overflow.
  const closers: string[] = []
  for (;;) {
    if (closers.at(-1) === '}' && !(skip('"') && restOfString() && skip(':'))) return fault()
    const closer = skip('{') ? '}' : skip('[') ? ']' : undefined
    if (closer && !skip(closer)) {
      closers.push(closer)
      continue
    }
    if (!closer && !(skip('"') ? restOfString() : take(SCALAR))) return fault()
    while (skip(closers.at(-1))) closers.pop()
    if (closers.length === 0) return at === text.length ? '' : fault(' after the value')
    if (!skip(',')) return fault()
    take(SPACE)
    if (text[at] === closers.at(-1)) return fault(' after a trailing comma')
  }
}
