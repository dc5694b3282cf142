import { escapeRegExp } from '../util/text/escape-regexp.ts'

/**
 * Replaces the values in `url` that fill the secret placeholders of `template`, such as `/hooks/{token}`.
 * A URL that does not match the template may hold the secret anywhere, so the template replaces its path.
 */
export function replacePathSecrets(
  url: string,
  template: string,
  isSecret: (name: string) => boolean,
  replace: (value: string, name: string) => string,
): string {
  const path = template.replace(/^(\w+:)?\/\/[^/{]*(?=\/)|#.*/g, '')
  // Literal text and placeholders take turns.
  const parts = path.split(/\{(\+?[\w-]+)\}/)
  const nameAt = (index: number): string => (index % 2 ? parts[index]!.replace('+', '') : '')
  if (!parts.some((_, index) => isSecret(nameAt(index)))) return url

  const groups = parts.map((part, index) => {
    // A secret may contain the text that follows it, as a JWT does in `{token}.{format}`.
    if (index % 2) return part[0] === '+' ? '([^?#]+)' : isSecret(part) ? '([^/?#&]+)' : '([^/?#]+?)'
    // The URL has these characters in escaped form.
    return `(${escapeRegExp(part).replace(/[^!#-;=?-~]+/g, '[^/]+?')})`
  })
  // A gateway's URL may go on with a segment such as `~events`.
  const match = new RegExp(
    `${groups.join('')}(?=(?:/~[a-z]+)*(?:$|[?#${path.includes('?') ? '&' : ''}]))`,
  ).exec(url)
  if (!match) return url.replace(/^((?:\w+:)?\/\/[^/?#]*)?[^?#]*/, (_, origin = '') => `${origin}${path}`)
  const filled = match.slice(1).map((text, index) => {
    const isValue = isSecret(nameAt(index)) && text !== `{${parts[index]}}`
    return isValue ? replace(text, nameAt(index)) : text
  })
  return url.slice(0, match.index) + filled.join('') + url.slice(match.index + match[0].length)
}
