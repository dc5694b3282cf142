/** Ranges and not `\p{L}`, whose flag makes a long text overflow the stack. */
const NAME = String.raw`[\w.\u00b7-\u1fff\u2070-\u2fef\u3001-\ufdcf-]+`
/** A quoted value may hold a `>`. Quotes that do not pair up, as in HTML, end at the first one. */
const REST_OF_TAG = `(?:(?:"[^"<]*"|'[^'<]*'|[^<>"'])*>|[^<>]*>)`

const CDATA = /<!\[CDATA\[([^]*?)(?:\]\]>|$)/g
const OPENING = new RegExp(`<(?:${NAME}:)?(${NAME})`, 'g')
const TOKEN = new RegExp(
  [
    String.raw`(<!--[^]*?(?:-->|$)|<\?[^]*?(?:\?>|$))`,
    String.raw`</?(?:${NAME}:)?(${NAME})(?=[\s/>])${REST_OF_TAG}`,
    String.raw`(?:<!\[CDATA\[[^]*?(?:\]\]>|$)|[^<]+)+`,
  ].join('|'),
  'g',
)

export const ELEMENT: RegExp = new RegExp(
  String.raw`(<(?:${NAME}:)?(${NAME})(?=[\s>])${REST_OF_TAG})` +
    String.raw`([^<]*(?:<!\[CDATA\[[^\]]*(?:\](?!\]>)[^\]]*)*\]\]>[^<]*)*)(?=</)`,
  'g',
)
export const ATTRIBUTE: RegExp = new RegExp(
  String.raw`(\s(?!xmlns:)(?:${NAME}:)?(${NAME})\s*=\s*["'])((?<=")[^"<]*(?=")|(?<=')[^'<]*(?='))`,
  'g',
)

/** An element's text without its indentation, and without the marks of CDATA. */
export function contentOf(raw: string): string {
  return raw.replace(CDATA, '$1').trim()
}

/** As it is, as an element's text, and as an attribute's value. */
export function inXml(secret: string): string[] {
  const text = secret.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')
  const quoted = text.replaceAll('"', '&quot;')
  return [secret, text, quoted, quoted.replaceAll("'", '&apos;'), quoted.replaceAll("'", '&#39;')]
}

/** Replaces each text and attribute, at any depth, in the elements that have one of these lower-case names. */
export function replaceWithin(
  xml: string,
  names: ReadonlySet<string>,
  replace: (name: string, value: string) => string,
): string {
  if (names.size === 0) return xml
  const open: string[] = []
  return xml.replace(TOKEN, (token, remark: string | undefined, name: string | undefined) => {
    const chosen = open.at(-1)
    // A comment or an instruction may hold an old value, or a chosen element that was set aside.
    if (remark) return chosen || opensAny(remark, names) ? '' : token
    if (name === undefined) return chosen && contentOf(token) ? replace(chosen, contentOf(token)) : token
    const isChosen = names.has(name.toLowerCase())
    if (isChosen && token.startsWith('</')) open.pop()
    else if (isChosen && !token.endsWith('/>')) open.push(name)
    const owner = isChosen ? name : chosen
    if (!owner) return token
    return token.replace(ATTRIBUTE, (whole, before: string, key: string, value: string) =>
      value && key !== 'xmlns' && key !== 'nil' ? before + replace(owner, value) : whole,
    )
  })
}

function opensAny(text: string, names: ReadonlySet<string>): boolean {
  return [...text.matchAll(OPENING)].some(([, name]) => names.has(name!.toLowerCase()))
}
