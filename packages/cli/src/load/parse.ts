import type { ParseErrorCode } from 'jsonc-parser'
import { CliError } from '../errors.ts'
import { restoreEnumText } from './enum-text.ts'
import { assertWithinLimits, LIMITS } from './limits.ts'

/** `file:line:column` */
export function placeOf(name: string, text: string, offset: number): string {
  let [line, start] = [1, 0]
  for (let end = text.indexOf('\n'); end !== -1 && end < offset; end = text.indexOf('\n', start)) {
    line++
    start = end + 1
  }
  return `${name}:${line}:${offset - start + 1}`
}

/** JSON or YAML, told apart by the text. A parser other than Node's own is loaded only for text that needs it. */
export async function parse(text: string, name: string): Promise<unknown> {
  if (!/\S/.test(text)) throw new CliError(`${name}: it is empty`)
  if (/\.(md|markdown|txt)$/i.test(name) && !/^\s*\{|^["']?(openapi|swagger)["']?:/m.test(text)) return text
  if (/^\s*<[!?a-z]/i.test(text)) throw new CliError(`${name}: it is HTML or XML, not JSON or YAML`)
  if (/^\s*```/.test(text))
    throw new CliError(`${name}: it starts with a Markdown fence (\`\`\`); take that out`)
  const isJson = /^\s*([{[]|\/[/*])/.test(text)
  const value = await (isJson ? parseJson(text, name) : parseYaml(text, name))
  assertWithinLimits(value, text.length, name)
  if (!isJson || /\.ya?ml$/i.test(name)) await restoreEnumText(value, () => parseYaml(text, name, true))
  return value
}

async function parseJson(text: string, name: string): Promise<unknown> {
  try {
    return JSON.parse(text)
  } catch {
    return /\.ya?ml$/i.test(name) ? parseYaml(text, name) : parseLooseJson(text, name)
  }
}

/** Allows comments and trailing commas, and knows where a fault is, which `JSON.parse` does not always say. */
async function parseLooseJson(text: string, name: string): Promise<unknown> {
  const { visit, printParseErrorCode, parseTree, getNodeValue } = await import('jsonc-parser')
  const options = { allowTrailingComma: true }
  const fail = (offset: number, cause: string): never => {
    throw new CliError(`${placeOf(name, text, offset)}: ${cause}`)
  }
  let depth = 0
  const enter = (offset: number): void => {
    if (++depth > LIMITS.depth) fail(offset, `it is nested more than ${LIMITS.depth} levels deep`)
  }
  const leave = (): void => {
    depth--
  }
  const onError = (code: ParseErrorCode, offset: number): void =>
    fail(
      offset,
      `invalid JSON: ${printParseErrorCode(code)
        .replace(/\B[A-Z]/g, ' $&')
        .toLowerCase()}`,
    )
  visit(
    text,
    { onObjectBegin: enter, onArrayBegin: enter, onObjectEnd: leave, onArrayEnd: leave, onError },
    options,
  )
  // Its own `parse` would take a key "__proto__" for the prototype.
  return structuredClone(getNodeValue(parseTree(text, [], options)!))
}

type LoadYaml = (text: string, asText: boolean) => unknown[]

let fastYaml: Promise<LoadYaml> | undefined

async function loadFastYaml(): Promise<LoadYaml> {
  const { loadAll, CORE_SCHEMA, FAILSAFE_SCHEMA, mergeTag } = await import('js-yaml')
  const [typed, plain] = [CORE_SCHEMA, FAILSAFE_SCHEMA].map((schema) => schema.withTags(mergeTag))
  const limits = { maxDepth: LIMITS.depth + 1, maxTotalMergeKeys: LIMITS.repeats }
  return (text, asText) => loadAll(text, { schema: asText ? plain : typed, ...limits })
}

/** With `asText`, no scalar becomes a number, a boolean or null. */
async function parseYaml(text: string, name: string, asText: boolean = false): Promise<unknown> {
  const load = await (fastYaml ??= loadFastYaml())
  let documents: unknown[]
  try {
    documents = load(text, asText).filter((document) => document !== null && document !== '')
  } catch (error) {
    const { reason, mark } = error as { reason?: string; mark?: { position: number } }
    if (reason === undefined) throw error
    const place = mark ? placeOf(name, text, mark.position) : name
    if (reason.includes('maxDepth'))
      throw new CliError(`${place}: it is nested more than ${LIMITS.depth} levels deep`)
    if (!/deficient indentation|non-printable|unknown \w+ tag/.test(reason))
      throw new CliError(`${place}: invalid YAML: ${reason}${hintFor(text)}`)
    return parseLooseYaml(text, name, asText)
  }
  if (documents.length > 1)
    throw new CliError(`${name}: it holds ${documents.length} YAML documents; keep one`)
  return documents[0]
}

/** A no-break space comes with text from a web page, and cannot be seen. */
function hintFor(text: string): string {
  const found = /^ *(?:[\w$-]+:?)?\u00a0/m.exec(text)
  return found
    ? ` (there is a no-break space at ${placeOf('', text, found.index + found[0].length - 1).slice(1)})`
    : ''
}

/** Several times slower, but takes what most tools take, such as a closing brace that is not indented. */
async function parseLooseYaml(text: string, name: string, asText: boolean): Promise<unknown> {
  const { parseDocument, visit, isScalar } = await import('yaml')
  const fail = (offset: number, cause: string): never => {
    throw new CliError(`${placeOf(name, text, offset)}: invalid YAML: ${cause}`)
  }
  // Its own search for repeated keys takes quadratic time.
  const document = parseDocument(text, {
    merge: true,
    ...(asText && { schema: 'failsafe' }),
    resolveKnownTags: false,
    prettyErrors: false,
    uniqueKeys: false,
    logLevel: 'error',
  })
  for (const { pos, message } of document.errors) fail(pos[0], message)
  visit(document, {
    Map(_, { items }) {
      const seen = new Set<unknown>()
      for (const key of items.map((item) => item.key).filter(isScalar)) {
        if (seen.has(key.value)) fail(key.range![0], 'duplicated mapping key')
        seen.add(key.value)
      }
    },
  })
  try {
    return document.toJS({ maxAliasCount: LIMITS.repeats })
  } catch (error) {
    throw new CliError(`${name}: invalid YAML: ${(error as Error).message}`)
  }
}
