import { DefinitionError } from '../../../errors/errors.ts'
import { flatten } from '../../../http/query.ts'
import type { Operation } from '../../../model/operation.ts'
import { mergeSettings } from '../../../model/settings/settings.ts'
import type { Collection, Row } from '../data/collection.ts'
import type { Exchange } from '../exchange.ts'
import { comparator, condition, type Test } from './conditions.ts'
import { readerOf } from './dialects.ts'

export interface Selection {
  readonly rows: Row[]
  readonly compare: (a: Row, b: Row) => number
}

/** Filters and sorts by what is left of the query. A parameter that nothing explains is an error. */
export function select(
  { api, operation, query, url, ignoreQuery }: Exchange,
  collection: Collection,
  rows: Row[],
): Selection {
  const { defaultQuery = {}, queryStyle } = mergeSettings([api.settings, ...operation.settings])
  const fields = collection.model.readable
  const reader = readerOf(fields, operation.dialect)
  const style = typeof queryStyle === 'object' ? queryStyle : {}
  for (const name of ignoreQuery) query.delete(name)
  const compare = comparator(reader.takeOrder(query))
  const constants = flatten(defaultQuery, style).map(([name]) => listName(name))

  const tests = [...listsOf(query, url)].flatMap(([name, values]): Test[] => {
    const field = fields.find(({ key }) => key === name)
    const test =
      ownFilter(collection, operation, name, values) ??
      idsFilter(collection, name, values) ??
      reader.filter(name, values) ??
      // In a query, null is written as nothing.
      (field && condition(field, 'eq', values.includes('') ? [...values, null] : values))
    if (test) return [test]
    if (constants.includes(name)) return []
    throw new DefinitionError(
      `fakeBackend cannot apply the query parameter "${name}"; say what it does in resources.${collection.resource.name}.filters, or list it in ignoreQuery`,
    )
  })
  return { rows: rows.filter((row) => tests.every((test) => test(row))).toSorted(compare), compare }
}

function listName(name: string): string {
  return name.replace(/\[\d*\]$/, '')
}

/** The values by name. A client writes a bare comma only between items, and escapes one that is text. */
function listsOf(query: URLSearchParams, url: URL): Map<string, string[]> {
  const lists = new Map<string, string[]>()
  for (const pair of url.search.slice(1).split('&')) {
    for (const [name, value] of new URLSearchParams(pair)) {
      if (!query.has(name, value)) continue
      const items = new URLSearchParams(`=${pair.replace(/^[^=]*=?/, '').replaceAll(',', '&=')}`).values()
      lists.set(listName(name), [...(lists.get(listName(name)) ?? []), ...items])
    }
  }
  // What an earlier step put back, such as an embedding that nothing explains.
  for (const name of query.keys())
    if (!lists.has(listName(name))) lists.set(listName(name), query.getAll(name))
  return lists
}

function ownFilter(
  collection: Collection,
  { keyOf }: Operation,
  name: string,
  values: string[],
): Test | undefined {
  const [, filter] =
    Object.entries(collection.rules.filters ?? {}).find(([own]) => own === name || keyOf(own) === name) ?? []
  return filter && ((row) => values.some((value) => filter(collection.read(row), value)))
}

function idsFilter(collection: Collection, name: string, values: string[]): Test | undefined {
  const { byIds } = collection.resource.config
  if (typeof byIds !== 'object' || byIds.param === undefined || listName(byIds.param) !== name)
    return undefined
  const ids = byIds.commas ? values.flatMap((value) => value.split(',')) : values
  return (row) => ids.includes(collection.text(row)!)
}
