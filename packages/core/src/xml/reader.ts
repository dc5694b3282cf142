import { InputError, invalidInput } from '../errors/errors.ts'
import type { ApiResponse } from '../http/response.ts'
import { assertOptions } from '../model/settings/rules.ts'
import type { ByteSource } from '../util/async/streams.ts'
import { READ_RULES, type XmlReadOptions } from './options.ts'
import { collectingParser } from './parse/collect.ts'
import { charsetOf } from './parse/decoder.ts'
import { toValue, type XmlElement, type XmlValue } from './parse/element.ts'
import { fileSource, piecesOf, type Source, streamSource, toChunk } from './parse/source.ts'
import { isRoot, type Matcher, pathMatcher } from './select/path.ts'
import { createPathQuery, createQuery, type XmlPathQuery, type XmlQuery } from './select/query.ts'

type AttributeFilter = Readonly<Record<string, string>>

/**
 * Queries an XML document. A stream can be queried once; any other source, many times.
 *
 * @example
 * const reader = XmlReader.fromFile('menu.xml')
 * const name = await reader.value('food.0.name').sole()
 * for await (const food of reader.element('food')) console.log(food.attributes.id)
 */
export class XmlReader {
  readonly #source: Source
  readonly #options: XmlReadOptions

  private constructor(source: Source, options: XmlReadOptions = {}) {
    assertOptions(options, READ_RULES, 'XmlReader')
    this.#source = source
    this.#options = options
  }

  /** Reads text, or bytes in any encoding. */
  static fromString(xml: string | Uint8Array, options?: XmlReadOptions): XmlReader {
    const chunk = toChunk(xml)
    return new XmlReader(() => [chunk], options)
  }

  /** Reads a web stream, a Node stream or any async iterable of bytes or text. */
  static fromStream(stream: ByteSource, options?: XmlReadOptions): XmlReader {
    return new XmlReader(streamSource(stream), options)
  }

  /** Opens the file anew for each query. Node only. */
  static fromFile(path: string | URL, options?: XmlReadOptions): XmlReader {
    return new XmlReader(fileSource(path), options)
  }

  /** Reads a client's response, buffered or streamed, or one from `fetch`. */
  static fromResponse(response: ApiResponse | Response, options: XmlReadOptions = {}): XmlReader {
    if (!response?.headers) throw invalidInput('response', 'must be a response; await the call that gives it')
    const fetched = 'bodyUsed' in response
    if (fetched && response.bodyUsed) throw new InputError('the body of the response has been read already')
    const type = fetched ? response.headers.get('content-type') : response.headers['content-type']
    const stated = { ...options, encoding: options.encoding ?? charsetOf(type) }
    if (response.body) return XmlReader.fromStream(response.body, stated)
    return XmlReader.fromString(fetched ? '' : response.bytes(), stated)
  }

  /** The whole document as plain values, under the name of its root. */
  async values(): Promise<Record<string, XmlValue>> {
    const root = await this.elements()
    return { [root.name]: toValue(root) }
  }

  /** The whole document as its root element. */
  elements(): Promise<XmlElement> {
    return createQuery('/*', () => this.#walk(isRoot, (element) => element)).sole()
  }

  /** The values at a dotted path, of the elements that have the given attributes. */
  value(path: string, attributes?: AttributeFilter): XmlPathQuery<XmlValue> {
    return createPathQuery(path, () =>
      this.#walk(pathMatcher(path, attributes), (element) => toValue(element)),
    )
  }

  /** Like `value`, but gives the elements, with their attributes. */
  element(path: string, attributes?: AttributeFilter): XmlPathQuery<XmlElement> {
    return createPathQuery(path, () => this.#walk(pathMatcher(path, attributes), (element) => element))
  }

  /** The values that an XPath 3.1 expression selects. An attribute, a number or a boolean is given as text. */
  xpathValue(expression: string): XmlQuery<XmlValue> {
    return createQuery(expression, () =>
      this.#select(expression, (match) => (typeof match === 'string' ? match : toValue(match))),
    )
  }

  /** The elements that an XPath 3.1 expression selects. */
  xpathElement(expression: string): XmlQuery<XmlElement> {
    return createQuery(expression, () =>
      this.#select(expression, (match) => {
        if (typeof match !== 'string') return match
        throw new InputError(`"${expression}" selects something other than elements; use xpathValue`)
      }),
    )
  }

  async *#select<T>(expression: string, map: (match: XmlElement | string) => T): AsyncGenerator<T[], void> {
    const { select } = await import('./select/xpath.ts')
    yield (await select(expression, this.#source, this.#options)).map(map)
  }

  async *#walk<T>(matcher: Matcher, map: (element: XmlElement) => T): AsyncGenerator<T[], void> {
    const found: XmlElement[] = []
    const parser = collectingParser(matcher, found, this.#options)
    try {
      for await (const chunk of this.#source()) {
        for (const piece of piecesOf(chunk)) {
          parser.write(piece)
          if (found.length > 0) yield found.splice(0).map(map)
        }
      }
      parser.end()
    } finally {
      // What precedes a fault is given first, so that the outcome does not depend on where chunks end.
      if (found.length > 0) yield found.map(map)
    }
  }
}
