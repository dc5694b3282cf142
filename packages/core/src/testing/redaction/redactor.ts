import { assertDefinition, assertKnownKeys } from '../../errors/assert.ts'
import { secretForms } from '../../errors/redact.ts'
import type { HeaderMap } from '../../http/headers.ts'
import type { TransportRequest } from '../../plugins/transport.ts'
import { isPlainObject, mapValues } from '../../util/data/objects.ts'
import { toBytes } from '../../util/text/bytes.ts'
import { unescaped } from '../../paths/targets.ts'
import { digitsOf } from '../api-form/exact-json.ts'
import { fromByteString, isForm, toByteString } from '../requests/body.ts'
import { provenanceOf, type SentRequest } from '../requests/sent-request.ts'
import { isCardData, isSecretKey, isSecretParameter, isSecretPlaceholder } from './secret-names.ts'
import { isStandIn, type StandIn } from './stand-ins.ts'
import { ATTRIBUTE, contentOf, ELEMENT, inXml, replaceWithin } from './xml-text.ts'

/** What to hide beside credentials, cookies and tokens. Names match whatever their letter case. */
export interface RedactOptions {
  headers?: readonly string[]
  /** JSON keys at any depth, and query parameters and form fields of these names. */
  keys?: readonly string[]
  /** Hidden wherever they occur. */
  patterns?: readonly (RegExp | string)[]
}

/** Letters only, so that it is the same in a URL, a header and JSON, and serves as a token. */
export const HIDDEN = 'REDACTED'

const PARAMETER = /(^|[?&#]|&amp;)([\w.%[\]-]+)=([^&#\s"'<>]+)/g
/** The end of the text counts too, since a stream can stop inside a value. */
const MEMBER = /("([\w-]+)"\s*:\s*")([^"\\]*(?:\\.[^"\\]*)*)(?="|$)/g

export function assertRedactOptions(options: RedactOptions, place: string): void {
  assertKnownKeys(options, ['headers', 'keys', 'patterns'], place)
  for (const [name, list = []] of Object.entries(options) as [string, unknown][]) {
    const fits = (item: unknown): boolean =>
      typeof item === 'string'
        ? item !== ''
        : name === 'patterns' && typeof (item as RegExp | null)?.source === 'string'
    assertDefinition(Array.isArray(list) && list.every(fits), place, `"${name}" must be an array of ${name}`)
  }
}

/** Hides secrets by their names, and remembers each, to hide its echoes too. */
export class Redactor {
  readonly #headers = new Set<string>()
  readonly #keys = new Set<string>()
  readonly #patterns: (RegExp | string)[] = []
  /** A short secret would match ordinary text, so it counts as an echo only under its own name. */
  readonly #pairs = new Set<string>()
  #forms: string[] = []
  readonly #keepsCardsAndPaths: boolean

  /** `keepsCardsAndPaths` leaves card data and secrets in paths alone, to match a file that has them. */
  constructor({ keepsCardsAndPaths = false }: { keepsCardsAndPaths?: boolean } = {}) {
    this.#keepsCardsAndPaths = keepsCardsAndPaths
  }

  /** Grows whenever something that was redacted earlier may need redacting again. */
  get knowledge(): number {
    return this.#pairs.size
  }

  add({ headers = [], keys = [], patterns = [] }: RedactOptions): this {
    for (const name of headers) this.#headers.add(name.toLowerCase())
    for (const name of keys) this.#keys.add(name.toLowerCase())
    for (const item of patterns) {
      this.#patterns.push(
        typeof item === 'string' ? item : new RegExp(item, `${item.flags.replace(/[gy]/g, '')}g`),
      )
    }
    return this
  }

  /** Learns the secrets that a request holds, whatever their names. */
  study(request: TransportRequest, sent: SentRequest): this {
    for (const added of provenanceOf(request).added) {
      for (const [name, value] of Object.entries({ ...added?.headers, ...added?.query, ...added?.body })) {
        this.#learn(name, value)
      }
    }
    const { code } = (sent.operation === 'oauth.token' ? (sent.body ?? {}) : {}) as { code?: string }
    if (code) this.#learn('code', code)
    this.request(sent)
    return this
  }

  request(sent: SentRequest): SentRequest {
    const path = this.path(sent.path, sent.params)
    return {
      ...sent,
      headers: this.headers(sent.headers),
      query: this.value(sent.query, true) as SentRequest['query'],
      body: this.value(sent.body, isForm(sent.headers['content-type'])),
      url: this.text(sent.url.replace(sent.path, () => path)),
      path,
      params: mapValues(sent.params, (value, name) => (this.#knows(name, value) ? HIDDEN : this.text(value))),
    }
  }

  path(path: string, params: SentRequest['params']): string {
    const secrets = Object.entries(this.#keepsCardsAndPaths ? {} : params).filter(
      ([name, value]) => isSecretPlaceholder(name) || isCardData(name, value),
    )
    for (const [name, value] of secrets) this.#learn(name, value)
    // A secret that is too short to count as an echo is still hidden where it is a whole segment.
    const isSecret = (segment: string): boolean => secrets.some(([, value]) => value === unescaped(segment))
    return this.text(path.replace(/[^/]+/g, (segment) => (isSecret(segment) ? HIDDEN : segment)))
  }

  headers(headers: Readonly<HeaderMap>): HeaderMap {
    return mapValues(headers, (value, name) => {
      if (name === 'cookie' || name === 'set-cookie') return this.#cookies(value, name === 'cookie')
      const secret = this.#headers.has(name) || isSecretParameter(name) || this.#knows(name, value)
      return secret ? this.#learn(name, value) : this.text(value)
    })
  }

  /** `inForm` is for a query or a form, where more names are taken for secrets than in JSON. */
  value(value: unknown, inForm: boolean = false, standIn?: StandIn): unknown {
    const isSecret = inForm ? isSecretParameter : isSecretKey
    const walk = (item: unknown, name: string, chosen: boolean, parent: string = ''): unknown => {
      if (Array.isArray(item)) return item.map((element) => walk(element, name, chosen, parent))
      if (isPlainObject(item)) {
        const entries = Object.entries(item).map(([key, inner]) => {
          const holder = isSecret(name) && /^(value|key)$/.test(key) ? name : key
          return [this.text(key), walk(inner, holder, chosen || this.#keys.has(key.toLowerCase()), name)]
        })
        return Object.fromEntries(entries)
      }
      // A number stays a number, so that the entity still reads.
      const digits = digitsOf(item)
      if (digits !== undefined) {
        const hidden = chosen || isSecret(name) || this.#isCardData(`${parent}.${name}`, digits)
        // Not under its name, or one chosen `id: 1` would hide every other.
        if (hidden) this.#learn('#', digits)
        return hidden || this.#knows(name, digits) || this.#withoutEchoes(digits) !== digits ? 0 : item
      }
      if (ArrayBuffer.isView(item)) return this.bytes(item as Uint8Array)
      if (typeof item !== 'string' || item === '') return item
      const hidden = chosen || isSecret(name) || this.#isCardData(`${parent}.${name}`, item)
      return this.#replacement(name, item, hidden, standIn) ?? this.text(item, standIn)
    }
    return walk(value, '', false)
  }

  text(text: string, standIn?: StandIn): string {
    const byName =
      (isSecret: (name: string) => boolean, read: (value: string) => string = String) =>
      (whole: string, _before: string, name: string, raw: string): string => {
        const [key, value] = [read(name), read(raw)]
        if (!value.trim()) return whole
        const secret = isSecret(key) || this.#keys.has(key.toLowerCase()) || this.#isCardData(key, value)
        return whole.slice(0, -raw.length) + (this.#replacement(key, value, secret, standIn) ?? raw)
      }
    // A CDATA section can hold a document of its own.
    const inElements = (xml: string): string =>
      replaceWithin(xml, this.#keys, (name, value) => this.#replacement(name, value, true, standIn)!).replace(
        ELEMENT,
        (whole, tag: string, name: string, content: string) => {
          const hidden = byName(isSecretKey, contentOf)(whole, tag, name, content)
          return hidden === whole && content.includes('<')
            ? tag + content.replace(/(?<=<!\[CDATA\[)[^]*?(?=\]\]>)/g, inElements)
            : hidden
        },
      )
    const inParameters = byName(isSecretParameter, (part) => unescaped(part.replaceAll('+', ' ')))
    return this.#withoutEchoes(
      inElements(text.replace(PARAMETER, inParameters))
        .replace(ATTRIBUTE, byName(isSecretKey))
        .replace(MEMBER, byName(isSecretKey)),
    )
  }

  /** Hides the echoes in bytes of an unknown kind, in UTF-8 and in UTF-16 of either byte order. */
  bytes(bytes: Uint8Array): Uint8Array {
    const wide = (text: string): string => text.split('').join('\0')
    const before = toByteString(bytes)
    const after = [...this.#forms, ...this.#patterns].reduce<string>(
      (clean, secret) =>
        typeof secret === 'string'
          ? clean
              .replaceAll(toByteString(toBytes(secret)), HIDDEN)
              .replaceAll(secret, HIDDEN)
              .replaceAll(wide(secret), wide(HIDDEN))
          : clean.replaceAll(secret, HIDDEN),
      before,
    )
    return after === before ? bytes : fromByteString(after)
  }

  /** Keeps the names. The attributes of a Set-Cookie go, as they hold dates. */
  #cookies(header: string, isRequest: boolean): string {
    const cookies = isRequest ? header.split(/; */) : header.split('\n').map((line) => line.split(';')[0]!)
    const hidden = cookies.map((cookie) => {
      const name = cookie.slice(0, Math.max(cookie.indexOf('='), 0))
      return `${name}=${this.#learn(name, cookie.slice(name ? name.length + 1 : 0))}`
    })
    return hidden.join(isRequest ? '; ' : '\n')
  }

  /** What takes the place of a whole value, or `undefined` where at most a part of it goes. */
  #replacement(name: string, value: string, isSecret: boolean, standIn?: StandIn): string | undefined {
    const hidden = isSecret || this.#knows(name, value) ? this.#learn(name, value) : undefined
    const like = standIn?.(name, value)
    return like !== undefined && (hidden || this.#withoutEchoes(value) !== value) ? like : hidden
  }

  #withoutEchoes(text: string): string {
    return [...this.#forms, ...this.#patterns].reduce<string>(
      (clean, secret) => clean.replaceAll(secret, (found) => (isStandIn(found) ? found : HIDDEN)),
      text,
    )
  }

  #isCardData(name: string, value: string): boolean {
    return !this.#keepsCardsAndPaths && isCardData(name, value)
  }

  #knows(name: string, value: string): boolean {
    return this.#pairs.has(`${name.toLowerCase()}=${value}`)
  }

  #learn(name: string, value: string): string {
    if (value.startsWith(HIDDEN) || isStandIn(value) || this.#knows(name, value)) return HIDDEN
    this.#pairs.add(`${name.toLowerCase()}=${value}`)
    this.#forms = [...new Set([...this.#forms, ...secretForms([value]).flatMap(inXml)])].toSorted(
      (a, b) => b.length - a.length,
    )
    return HIDDEN
  }
}
