import { SaxesParser } from 'saxes'
import { LimitError } from '../../errors/errors.ts'
import { limitsOf, type XmlReadOptions } from '../options.ts'
import { createDecoder } from './decoder.ts'
import { setOwn } from '../../util/data/objects.ts'
import { type Attributes, detach } from './element.ts'
import { declareEntities } from './entities.ts'
import { XmlParseError } from './parse-error.ts'

export interface Sink {
  open(name: string, attributes: Attributes): void
  text(text: string): void
  close(): void
}

export interface Parser {
  write(chunk: string | Uint8Array): void
  end(): void
}

class StrictParser extends SaxesParser {
  override fail(problem: string): never {
    throw new XmlParseError(problem.slice(0, 200).replace(/\.$/, ''), this.line, Math.max(this.column, 1))
  }
}

/** The one place where XML is read: bytes or text go in, and the sink hears of elements. */
export function createParser(sink: Sink, options: XmlReadOptions): Parser {
  const limits = limitsOf(options)
  const parser = new StrictParser()
  let attributes: Attributes = {}
  let depth = 0
  let started = false

  const onText = (text: string): void => sink.text(text)
  parser.on('text', onText)
  parser.on('cdata', onText)
  parser.on('attribute', ({ name, value }) => setOwn(attributes, name, detach(value)))
  parser.on('opentag', ({ name }) => {
    if (++depth > limits.depth) {
      throw new LimitError(
        `the XML nests deeper than ${limits.depth} levels at line ${parser.line} (limits.depth)`,
      )
    }
    sink.open(name, attributes)
    attributes = {}
  })
  parser.on('closetag', () => {
    depth--
    sink.close()
  })
  parser.on('doctype', (doctype) =>
    declareEntities(doctype, parser.ENTITIES, limits.entityExpansion, (problem) => parser.fail(problem)),
  )

  let blank = ''
  /** XML allows nothing before its declaration, but templates and editors leave blank lines there. */
  function writeText(text: string): void {
    if (started) return void parser.write(text)
    const start = text.search(/[^ \t\r\n\ufeff]/)
    blank += start === -1 ? text : text.slice(0, start)
    if (start === -1) return
    const lines = blank.replaceAll('\ufeff', '').split(/\r\n?|\n/)
    parser.line = lines.length
    parser.column = lines.at(-1)!.length
    started = true
    parser.write(text.slice(start))
  }

  const decode = createDecoder(options.encoding, (problem, readable) => {
    writeText(readable)
    throw new XmlParseError(problem, parser.line, parser.column + 1)
  })
  return {
    write: (chunk) => writeText(typeof chunk === 'string' ? chunk : decode(chunk)),
    end() {
      writeText(decode())
      parser.close()
    },
  }
}
