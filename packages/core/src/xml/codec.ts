import { invalidInput } from '../errors/errors.ts'
import type { Codec } from '../http/codec.ts'
import { assertOptions, type Rule, TEXT } from '../model/settings/rules.ts'
import { isPlainObject } from '../util/data/objects.ts'
import { toErrorBody } from './error-body.ts'
import { READ_RULES, type XmlReadOptions } from './options.ts'
import { collectingParser } from './parse/collect.ts'
import { charsetOf } from './parse/decoder.ts'
import { toValue, type XmlElement } from './parse/element.ts'
import { isRoot } from './select/path.ts'
import { fitBody } from './typing/fit.ts'
import { WRITE_RULES, writeXml, type XmlWriteOptions } from './writer.ts'

/** How the XML codec reads responses and writes requests. */
export interface XmlCodecOptions extends XmlReadOptions, XmlWriteOptions {
  /** The root element of a request. Default: `'root'`. With `false`, it is the body's only key, as `wrap` gives. */
  readonly root?: string | false
  /** Default: `'application/xml'`. */
  readonly contentType?: string
}

/** A codec for XML, to give as a `bodyFormat` or a `responseFormat`. */
export interface XmlCodec extends Codec {
  /** A copy with these options changed. */
  with(options: XmlCodecOptions): XmlCodec
}

const ROOT: Rule = ['the name of an element, or false', (value) => value === false || TEXT[1](value)]

function createCodec(options: XmlCodecOptions): XmlCodec {
  const { root = 'root', contentType = 'application/xml', namespaces, declaration, item } = options
  const writing = { namespaces, declaration, item }
  return {
    contentType,
    $omitsEmpty: true,
    with(changes) {
      assertOptions(changes, { ...READ_RULES, ...WRITE_RULES, root: ROOT, contentType: TEXT }, 'xml.with()')
      return createCodec({ ...options, ...changes })
    },
    // A page or a picture is not data, even where it is written in XML.
    matches: (type) => /^(application|text)\/(?!xhtml)(.+\+)?xml$/.test(type),
    encode(value) {
      if (root !== false) return writeXml(root, value, writing)
      const [only, ...others] = isPlainObject(value) ? Object.entries(value) : []
      if (only && others.length === 0) return writeXml(only[0], only[1], writing)
      throw invalidInput('body', 'must have one key, the name of the root element; or set "root"')
    },
    decode(body, expected) {
      const found: XmlElement[] = []
      const encoding = options.encoding ?? charsetOf(body.headers['content-type'])
      const parser = collectingParser(isRoot, found, { ...options, encoding })
      parser.write(body.bytes())
      parser.end()
      const { name } = found[0]!
      const value = toValue(found[0]!, true)
      if (expected?.isFailure) return toErrorBody(name, value)
      return expected ? fitBody(name, value, expected) : value
    },
  }
}

/**
 * Reads and writes XML bodies. A body is the content of its root element.
 *
 * @example
 * endpoint({ method: 'POST', path: '/posts', body: Post, response: Post, bodyFormat: xml.with({ root: 'post' }), responseFormat: xml })
 */
export const xml: XmlCodec = /* @__PURE__ */ createCodec({})
