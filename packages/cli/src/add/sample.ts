import { CliError } from '../errors.ts'
import { singular, spoken } from '../generate/code/names.ts'
import type { Source } from '../load/read.ts'
import { isTree, type Tree } from '../load/tree.ts'

/** One response, with its records found. */
export interface Sample {
  readonly source: Source
  readonly isList: boolean
  /** The keys of the envelope that lead to the records. */
  readonly at: readonly string[]
  readonly records: readonly Tree[]
}

const WRAPPER =
  /^(data|items?|results?|records?|value|values|entries|rows|content|hits|list|objects|elements|payload|response|embedded|docs)$/
const ABOUT_THE_ANSWER =
  /\b(meta|metadata|links?|pag(e|es|ing|ination)|total|count|next|prev|previous|more|cursor|offset|skip|limit|size|ok|success|status|code|message|errors?|object|url|kind|version|request|odata|included)\b/

/** The key that tells records apart, among those that every record has. */
export function idKeyOf(keys: readonly string[], name: string): string | undefined {
  const own = singular(spoken(name))
  const wanted = [
    'id',
    `${own} id`,
    'uuid',
    'guid',
    'uid',
    'sid',
    'pk',
    'slug',
    'key',
    'code',
    'sku',
    'number',
    'name',
  ]
  return keys.includes('id')
    ? 'id'
    : wanted.map((words) => keys.find((key) => spoken(key) === words)).find(Boolean)
}

/** The key of an object that holds the data, if the object is only an envelope. */
function wrapperOf(body: Tree, name: string): string | undefined {
  const keys = Object.keys(body)
  const own = singular(spoken(name))
  if (keys.some((key) => /^(id|uuid)$/.test(spoken(key)) || spoken(key) === `${own} id`)) return undefined
  const isRecords = (key: string): boolean => Array.isArray(body[key]) && body[key].every(isTree)
  const holders = keys.filter((key) => isRecords(key) || isTree(body[key]))
  const others = keys.filter((key) => !ABOUT_THE_ANSWER.test(spoken(key)))
  return (
    holders.find((key) => singular(spoken(key)) === own) ??
    holders.find(
      (key) => WRAPPER.test(spoken(key)) && (others.length === 1 || idKeyOf(others, name) === undefined),
    ) ??
    (others.length === 1 && isRecords(others[0]!) ? others[0] : undefined)
  )
}

export function readSample(source: Source, name: string): Sample {
  const at: string[] = []
  let data = source.value
  for (let key; isTree(data) && (key = wrapperOf(data, name)) !== undefined; data = data[key]) at.push(key)
  const records: unknown[] = Array.isArray(data) ? data : [data]
  if (!records.every(isTree))
    throw new CliError(`${source.name}: a sample must hold an object, or a list of objects`)
  return { source, at, records, isList: Array.isArray(data) }
}
