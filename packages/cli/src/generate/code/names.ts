import { remember } from './remember.ts'

const SIGNS: Readonly<Record<string, string>> = {
  '+': 'plus',
  '-': 'minus',
  '<': 'before',
  '>': 'after',
  '*': 'all',
}

const LONGEST_NAME = 100

/** The words of a name in any spelling, in lower case and in ASCII. */
export function wordsOf(text: string): string[] {
  const plain = text
    .slice(0, 4 * LONGEST_NAME)
    .replace(/^[+-](?=\d)|^\*$|[<>]=?$/g, (sign) => ` ${SIGNS[sign[0]!]} `)
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
  return Array.from(plain.matchAll(/[A-Z]{2,}s(?![a-z])|[A-Z]+\d*(?![a-z])|[A-Z]?[a-z]+\d*|\d+/g), ([word]) =>
    word.toLowerCase(),
  )
}

/** A name as words with spaces between, so that one pattern fits all its spellings. */
export function spoken(name: string): string {
  return wordsOf(name).join(' ')
}

function capital(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1)
}

export function pascalCase(text: string): string {
  return wordsOf(text).map(capital).join('').slice(0, LONGEST_NAME)
}

export const camelCase: (text: string) => string = remember((text) => {
  const [first = '', ...rest] = wordsOf(text)
  return (first + rest.map(capital).join('')).slice(0, LONGEST_NAME)
})

/** Good enough to compare `{pet}` with `/pets`, and to name an item. */
export function singular(word: string): string {
  return word.replace(/ies$/, 'y').replace(/(?<=ss|sh|ch|x|tus)es$|(?<!s|u)s$/, '')
}

const KEYWORDS = `abstract any arguments as asserts async await bigint boolean break case catch class const continue debugger
  declare default delete do else enum eval export exports extends false finally for function if implements import in infer
  instanceof interface keyof let module never new null number object package private protected public readonly require return
  static string super switch symbol this throw true try type typeof undefined unique unknown var void while with yield`

/** What generated files import or mention, which a declaration of the same name would hide. */
const IN_USE = `Api ApiClientOptions ApiDefinition Array Blob Client ClientOptions Credentials Date Entity File Infinity MappedSchema NaN Object Omit OpenEnum UnknownMember
  Partial Promise Record RegExp Symbol TokenProvider Uint8Array api apiKey basic bearer combineAuth createApiClient
  createClient dateOnly dateTime decimal defineApi digest endpoint entity extend file globalThis int64 lazy list namespace nullable
  openEnum optional paginate record resource schemeAuth servers union unixTime z`

/** Hands out names that are free, and tells them apart by a number where it must. */
export class Names {
  readonly #taken = new Set<string>()
  readonly #next = new Map<string, number>()
  readonly #fold: (name: string) => string

  /** With `ignoresCase`, for names that become those of files. */
  constructor(reserved: Iterable<string> = [], ignoresCase: boolean = false) {
    this.#fold = (name) => (ignoresCase ? name.toLowerCase() : name)
    for (const name of reserved) this.#taken.add(this.#fold(name))
  }

  has(name: string): boolean {
    return this.#taken.has(this.#fold(name))
  }

  /** The first candidate that is free, or else the last with a number. */
  take(...candidates: string[]): string {
    const usable = candidates.filter(Boolean)
    const last = usable.at(-1) ?? 'value'
    let name = usable.find((candidate) => !this.has(candidate)) ?? last
    for (let count = this.#next.get(last) ?? 2; this.has(name); this.#next.set(last, ++count))
      name = `${last}${/\d$/.test(last) ? '_' : ''}${count}`
    this.#taken.add(this.#fold(name))
    return name
  }
}

/** For the declarations of a module. */
export function declarationNames(): Names {
  return new Names(`${KEYWORDS} ${IN_USE}`.split(/\s+/))
}

/** What no resource, endpoint or field may be called. */
export const RESERVED_MEMBERS: readonly string[] = ['then', ...Object.getOwnPropertyNames(Object.prototype)]

/** A name that can stand in a declaration, or after a dot. */
export function startingWithLetter(name: string, prefix: string): string {
  return /^[A-Za-z]/.test(name) ? name : prefix + name
}
