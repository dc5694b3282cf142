import { joinedText } from '../../http/query.ts'
import type { Relation } from '../../model/api-model.ts'
import type { Operation, OperationInput } from '../../model/operation.ts'
import type { Context } from './context.ts'
import { isBlank, type Item, paramsFor, readAll, readEach, textOf } from './requests.ts'

const BATCH_SIZE = 50
/** Of a batch in a URL, with the parameter's name before each value. Some servers stop at 2,048 in all. */
const BATCH_LENGTH = 1500

/** For each parent, the items that a foreign key ties to it. */
export async function loadByKey(
  context: Context,
  relation: Relation,
  operation: Operation,
  parents: readonly Item[],
): Promise<Item[][]> {
  const key = relation.via as string
  const target = relation.target()
  const owned = relation.kind === 'belongsTo'
  const [own, theirs] = owned ? [key, target.entity.$entity.id] : [relation.source().entity.$entity.id, key]
  const inPath = operation.paged ? theirs : 'id'
  const addresses = parents.map((parent) =>
    isBlank(parent[own])
      ? undefined
      : { params: paramsFor(context, operation, parent, { [inPath]: parent[own] }) },
  )
  if (!operation.paged || operation.template.names.includes(inPath))
    return readEach(context, operation, addresses)

  // A target with parameters in its path has one collection for each set of them.
  const collections = new Map<string, Collection>()
  const slots = parents.map((parent, index) => {
    const params = addresses[index]?.params
    if (!params) return []
    const name = JSON.stringify(Object.values(params).map(textOf))
    if (!collections.has(name)) collections.set(name, { params, slots: new Map() })
    const { slots: known } = collections.get(name)!
    const text = textOf(parent[own])
    if (!known.has(text)) known.set(text, { value: parent[own], items: [] })
    return known.get(text)!.items
  })
  await Promise.all(
    [...collections.values()].flatMap((one) => fill(context, relation, operation, theirs, one)),
  )
  return slots
}

interface Slot {
  readonly value: unknown
  readonly items: Item[]
}

interface Collection {
  readonly params: Item
  readonly slots: Map<string, Slot>
}

function fill(
  context: Context,
  { kind, target }: Relation,
  operation: Operation,
  field: string,
  { params, slots }: Collection,
): Promise<unknown>[] {
  const { byIds } = target().config
  const { param, commas, size = BATCH_SIZE } = typeof byIds === 'object' ? byIds : {}
  const { sized, maxSize = Infinity } = operation.pagination ?? {}
  const many = byIds !== undefined && (param === undefined || kind === 'belongsTo')
  const name = param ?? operation.keyOf(field)
  return batchesOf([...slots.keys()], many ? size : 1, name.length).map((texts) => {
    const batch = new Map(texts.map((text) => [text, slots.get(text)!]))
    const values = [...batch.values()].map(({ value }) => value)
    const input: OperationInput = { params }
    if (many && param !== undefined) input.query = { [param]: commas ? joinedText(param, texts, ',') : texts }
    else input.where = { [field]: values.length > 1 ? { in: values } : values[0] }
    if (kind === 'belongsTo' && sized) input.pageSize = Math.min(values.length, maxSize)
    // An API that ignores the filter answers with other parents' items too.
    const keep = (item: Item): boolean => batch.get(textOf(item[field]))?.items.push(item) !== undefined
    const isDone = (): boolean =>
      kind !== 'hasMany' && [...batch.values()].every(({ items }) => items.length > 0)
    return readAll(context, operation, input, keep, isDone)
  })
}

/** Sorted, so that the same ids in another order make the same request, and hit the cache. */
function batchesOf(texts: string[], size: number, nameLength: number): string[][] {
  const batches: string[][] = []
  let length = Infinity
  for (const text of texts.toSorted((a, b) => a.length - b.length || (a < b ? -1 : 1))) {
    const cost = String(new URLSearchParams({ v: text })).length + nameLength
    if ((length += cost) > BATCH_LENGTH || batches.at(-1)!.length === size) {
      batches.push([])
      length = cost
    }
    batches.at(-1)!.push(text)
  }
  return batches
}
