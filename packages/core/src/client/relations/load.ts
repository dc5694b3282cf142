import { invalidInput } from '../../errors/errors.ts'
import { builtIn, type Relation } from '../../model/api-model.ts'
import type { Operation } from '../../model/operation.ts'
import { isEmbed, type ViaUrl } from '../../model/relations.ts'
import { toArray } from '../../util/data/objects.ts'
import { notFound } from '../refusals.ts'
import { loadByKey } from './by-key.ts'
import { inputOfUrl } from './by-url.ts'
import { PARENT_ID } from './compile.ts'
import { type Context, contextFor, linksOf } from './context.ts'
import { embedding } from './embed.ts'
import { isBlank, type Item, paramsFor, readEach } from './requests.ts'
import type { Branch } from './tree.ts'

/** The read by which an item that is already here gets what the API embeds. */
export function getOf({ name, source }: Relation): Operation {
  const get = builtIn(source(), 'get')
  if (get) return get
  throw invalidInput('include', `needs ${source().name}.get to load "${name}" here`)
}

/** Finds each client and asks `allow` for each operation, before anything is sent. */
export async function approve(
  context: Context,
  branches: readonly Branch[],
  embedded: boolean,
): Promise<void> {
  for (const { relation, branches: nested } of branches) {
    const embeds = isEmbed(relation.via)
    const next = contextFor(context, relation)
    const operations = embeds && !embedded ? [getOf(relation), relation.operation] : [relation.operation]
    for (const operation of operations) await context.allow?.(operation, undefined)
    await approve(next, nested, !embeds)
  }
}

/**
 * Puts relations on `parents`, a level at a time, so that what many of them share is read once. `embedded` says that
 * their own read has asked for the embedded ones.
 */
export async function attach(
  context: Context,
  parents: readonly Item[],
  branches: readonly Branch[],
  embedded: boolean,
): Promise<void> {
  if (parents.length === 0) return
  const loaded = await Promise.all(branches.map((branch) => load(context, parents, branch, embedded)))
  for (const [position, { relation }] of branches.entries()) {
    for (const [index, parent] of parents.entries()) parent[relation.name] = loaded[position]![index]
  }
}

async function load(
  context: Context,
  parents: readonly Item[],
  branch: Branch,
  embedded: boolean,
): Promise<unknown[]> {
  const { relation, branches } = branch
  const next = contextFor(context, relation)
  const found = await find(next, parents, branch, embedded)
  const many = relation.kind === 'hasMany'
  const children = many ? found : found.map((items) => items.slice(0, 1))
  if (!many && children.some((items) => items.length === 0)) await assertOptional(relation)
  await attach(next, [...new Set(children.flat())], branches, !isEmbed(relation.via))
  return children.map((items) => (many ? [...items] : (items[0] ?? null)))
}

async function find(
  context: Context,
  parents: readonly Item[],
  branch: Branch,
  embedded: boolean,
): Promise<Item[][]> {
  const { relation } = branch
  const { via, name } = relation
  const { id } = relation.source().entity.$entity
  if (isEmbed(via)) {
    const embeddedIn = (item: Item | undefined): Item[] => [...toArray((item?.[name] ?? undefined) as Item[])]
    if (embedded) return parents.map(embeddedIn)
    const get = embedding(getOf(relation), [branch])
    const inputs = parents.map((parent) => ({ params: paramsFor(context, get, parent, { id: parent[id] }) }))
    return (await readEach(context, get, inputs)).map(([item]) => embeddedIn(item))
  }
  const operation = embedding(relation.operation, branch.branches)
  if (typeof via === 'string') return loadByKey(context, relation, operation, parents)
  const { url } = via as Partial<ViaUrl>
  const inputs = parents.map((parent) => {
    if (url !== undefined) {
      const { baseUrls } = linksOf(context.runner)!
      return isBlank(parent[url]) ? undefined : inputOfUrl(baseUrls, operation, url, parent[url])
    }
    const params = paramsFor(
      context,
      operation,
      parent,
      /\{id\}/.test(via.path!) ? { [PARENT_ID]: parent[id] } : {},
    )
    const unset = Object.keys(params).some((param) => isBlank(params[param]) && param in parent)
    return unset ? undefined : { params }
  })
  return readEach(context, operation, inputs)
}

/** A target may be missing exactly where the result's type has `null`. */
async function assertOptional({ optional, via, source, name, operation }: Relation): Promise<void> {
  if (optional) return
  const named = typeof via === 'string' ? via : (via as Partial<ViaUrl>).url
  const field = source().entity.$entity.readable.find((candidate) => candidate.name === named)
  for (const blank of field ? [null, undefined] : []) {
    const result = await field!.standard.validate(blank)
    if (!result.issues && (result.value === null || result.value === undefined)) return
  }
  const message = `the target of ${source().name}.${name} is missing; declare it { optional: true } to get null`
  throw notFound(operation, message)
}
