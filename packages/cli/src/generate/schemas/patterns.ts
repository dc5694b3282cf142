import { quote } from '../code/text.ts'

/** These compile, and mean something else than in the language that they were written for. */
const FOREIGN = /\\[AzZh]|\[\[:|\(\?[a-z-]+[:)]|^\/.*\/[a-z]*$/

/** What matches one half of an emoji, or nothing, without the flag `u`. */
const NEEDS_CODE_POINTS = /(?<!\\)\.|\[\^|\\[SWDpP]|\\u\{|[^\0-\uffff]/u

/** The code of a pattern's regular expression, which matches code points. `undefined` where JavaScript cannot run it. */
export function patternCode(pattern: string): string | undefined {
  if (FOREIGN.test(pattern)) return undefined
  // A pattern that names surrogates itself was written for code units.
  if (NEEDS_CODE_POINTS.test(pattern.replaceAll('\\\\', '')) && !/\\ud[89a-f]/i.test(pattern)) {
    const strict = [pattern, withStrictEscapes(pattern)].find((source) => compiles(source, 'u'))
    if (strict !== undefined) return `new RegExp(${quote(strict)}, 'u')`
    if (/\\p/i.test(pattern)) return undefined
  }
  return compiles(pattern, '') ? `new RegExp(${quote(pattern)})` : undefined
}

/** The flag `u` rejects what is harmless without it, such as `\_`, `[\w-.]` and a lone `}`. */
function withStrictEscapes(pattern: string): string {
  const hex = (character: string): string => `\\u{${character.codePointAt(0)!.toString(16)}}`
  const fixEscapes = (text: string): string =>
    text.replace(/\\(.)/gsu, (escape, character: string) =>
      /[bBcdDfknpPrsStuvwWx\d]/.test(character) ? escape : hex(character),
    )
  return pattern.replace(/\\[pPu]\{[^}]*\}|\\.|\[(?:\\.|[^\]\\])*\]|\{\d+(?:,\d*)?\}|[{}\]]/gsu, (token) => {
    if (token.length === 1) return `\\${token}`
    if (token[0] !== '[') return fixEscapes(token)
    return fixEscapes(token).replace(/(?<=\\[wdsWDS])-|-(?=\\[wdsWDS])/g, '\\-')
  })
}

function compiles(source: string, flags: string): boolean {
  try {
    return new RegExp(source, flags).flags === flags
  } catch {
    return false
  }
}
