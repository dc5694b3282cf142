import { camelCase, Names, startingWithLetter } from '../code/names.ts'
import type { Spelling } from '../schemas/keys.ts'

/** A placeholder of a path. */
interface Placeholder {
  /** The name that the description's parameters have for it. */
  readonly key: string
  /** Whether its value may hold slashes. */
  readonly spans: boolean
}

/** A description's path as fixed text, with one placeholder between each two. */
export interface ParsedPath {
  readonly texts: readonly string[]
  readonly placeholders: readonly Placeholder[]
}

/** Reads `{name}`, and the ways to say that it has slashes: `{+name}`, `{name+}`, `{*name}`, `{name:path}`, `{name=a/*}`. */
export function parsePath(path: string): ParsedPath {
  // What follows a "#" only tells two operations on one path apart.
  const rooted = path.replace(/#.*/s, '').replace(/^\/*/, '/')
  const parts = rooted.split(/\{([^{}]+)\}/)
  const texts = parts
    .filter((_, index) => index % 2 === 0)
    .map((text, index, all) => asFixedText(text, index === all.length - 1))
  const placeholders = parts
    .filter((_, index) => index % 2 === 1)
    .map((inside) => ({
      key: inside.replace(/^[+*]+|[+*]+$|[:=].*/gs, ''),
      spans: /^[+*]|[+*]$|:path$|=.*\//.test(inside),
    }))
  return { texts, placeholders }
}

/** A definition takes `/:name` and a stray brace for a misspelt placeholder, and refuses a segment of dots. */
function asFixedText(text: string, isLast: boolean): string {
  // Before a placeholder, as in `/.{format}`, a dot only starts its segment.
  const dots = isLast ? /\/(\.|%2e){1,2}(?=[/?]|$)/gi : /\/(\.|%2e){1,2}(?=[/?])/gi
  return text.replace(/[{}]|(?<=\/):(?=[a-z])/gi, encodeURIComponent).replace(dots, '')
}

/** The app's name for each placeholder. One that stands twice keeps its name. */
export function paramNames({ placeholders }: ParsedPath, spelling: Spelling): string[] {
  const taken = new Names(Object.getOwnPropertyNames(Object.prototype))
  const names = new Map<string, string>()
  for (const { key } of placeholders) {
    const wanted =
      spelling === 'keep' && /^[\w-]+$/.test(key) ? key : startingWithLetter(camelCase(key), 'param')
    if (!names.has(key)) names.set(key, taken.take(wanted))
  }
  return placeholders.map(({ key }) => names.get(key)!)
}

export function printPath({ texts, placeholders }: ParsedPath, names: readonly string[]): string {
  return placeholders.reduce(
    (path, { spans }, index) => `${path}{${spans ? '+' : ''}${names[index]}}${texts[index + 1]}`,
    texts[0]!,
  )
}

/** The segments of a path with `{}` for each placeholder, so that paths compare whatever they call their parameters. */
export function segmentsOf({ texts }: ParsedPath): string[] {
  return texts
    .join('{}')
    .split('?')[0]!
    .replace(/\.json$/, '')
    .split('/')
    .filter(Boolean)
}
