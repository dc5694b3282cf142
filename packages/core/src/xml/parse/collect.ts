import type { XmlReadOptions } from '../options.ts'
import type { Matcher } from '../select/path.ts'
import { detach, finish, type XmlElement } from './element.ts'
import { withNamespaces } from './namespaces.ts'
import { createParser, type Parser } from './parser.ts'

/** A parser that builds only the wanted elements, and adds them to `found` in document order. */
export function collectingParser(matches: Matcher, found: XmlElement[], options: XmlReadOptions): Parser {
  const ancestors: XmlElement[] = []
  /** A match inside another waits until the outer one is complete. */
  let pending: XmlElement[] = []
  let current: XmlElement | undefined
  let depth = 0
  const sink = withNamespaces(
    {
      open(name, attributes) {
        const wanted = matches(name, attributes, depth++)
        if (!wanted && !current) return
        const element: XmlElement = { name: detach(name), attributes, text: '', children: [] }
        if (wanted) pending.push(element)
        if (current) {
          current.children.push(element)
          ancestors.push(current)
        }
        current = element
      },
      text(text) {
        if (current) current.text += text
      },
      close() {
        depth--
        if (!current) return
        finish(current)
        current = ancestors.pop()
        if (current) return
        for (const element of pending) found.push(element)
        pending = []
      },
    },
    options,
  )
  return createParser(sink, options)
}
