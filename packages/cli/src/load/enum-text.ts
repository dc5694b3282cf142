import { childOf, isTree, setChild, type Tree, valueAt } from './tree.ts'

/** What a key becomes once YAML has read it as a number, a boolean or null. */
const PARSED_KEY = /^(-?\d+(\.\d+)?(e[+-]\d+)?|true|false|null)$/

/** Keywords whose keys are names in the API's data. */
const NAMING = ['properties', 'mapping']

const COMBINING = ['allOf', 'oneOf', 'anyOf']

/**
 * YAML reads an unquoted `1.10` or `01` as a number, which loses its text. Puts that back in the values of a string's
 * schema and in the names of properties. `parseAsText` parses the same document with every scalar as text, and is
 * called only if there is such a place.
 */
export async function restoreEnumText(document: unknown, parseAsText: () => Promise<unknown>): Promise<void> {
  if (!visit(document, document, undefined, false)) return
  visit(document, document, await parseAsText(), false)
}

/** Returns whether there is text to restore, and restores it if `text` is given. */
function visit(root: unknown, value: unknown, text: unknown, inString: boolean): boolean {
  if (typeof value !== 'object' || value === null) return false
  const isText = isTree(value) ? (isString(root, value, 0) ?? inString) : inString
  let found = isTree(value) && restore(value, text, isText)
  for (const key in value) {
    const passesOn = isText && (Array.isArray(value) || COMBINING.includes(key))
    found = visit(root, (value as Tree)[key], childOf(text, key), passesOn) || found
  }
  return found
}

function restore(schema: Tree, text: unknown, isText: boolean): boolean {
  let found = false
  const restoreChild = (parent: object, texts: unknown, key: string): void => {
    if (!/^(number|boolean)$/.test(typeof childOf(parent, key))) return
    found = true
    setChild(parent, key, childOf(texts, key) ?? childOf(parent, key))
  }
  if (isText) for (const key of ['const', 'default']) restoreChild(schema, text, key)
  for (const keyword of isText ? ['enum', 'required'] : ['required']) {
    const list = schema[keyword]
    if (Array.isArray(list))
      for (const index of Object.keys(list)) restoreChild(list, childOf(text, keyword), index)
  }
  for (const keyword of NAMING) {
    const named = schema[keyword]
    if (!isTree(named) || !Object.keys(named).some((key) => PARSED_KEY.test(key))) continue
    found = true
    restoreKeys(named, childOf(text, keyword))
  }
  return found
}

function restoreKeys(named: Tree, texts: unknown): void {
  if (!isTree(texts)) return
  for (const key of Object.keys(texts)) {
    const parsed = /^(true|false|null)$/i.test(key) ? key.toLowerCase() : String(Number(key))
    if (Object.hasOwn(named, key) || !Object.hasOwn(named, parsed)) continue
    setChild(named, key, named[parsed])
    Reflect.deleteProperty(named, parsed)
  }
}

/** `undefined` where neither a schema nor what it is built on has a type. */
function isString(
  root: unknown,
  { type, allOf, $ref, enum: values }: Tree,
  depth: number,
): boolean | undefined {
  const types = [type].flat().filter((name) => name !== 'null')
  if (type !== undefined) return types.length === 1 && types[0] === 'string'
  const follows = typeof $ref === 'string' && $ref.startsWith('#') && (depth > 0 || values !== undefined)
  if (depth > 2 || (!follows && !Array.isArray(allOf))) return undefined
  const bases: unknown[] = [follows && valueAt(root, $ref), ...(Array.isArray(allOf) ? allOf : [])]
  return bases
    .filter(isTree)
    .map((base) => isString(root, base, depth + 1))
    .find((own) => own !== undefined)
}
