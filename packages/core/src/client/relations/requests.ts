import { NotFoundError } from '../../http/http-errors.ts'
import { unmapped } from '../../http/mapped-errors.ts'
import type { Operation, OperationInput } from '../../model/operation.ts'
import { siblingTest } from '../../model/siblings.ts'
import { climbs, type Params } from '../../paths/path-template.ts'
import { collectPages, walkPages } from '../walks/walk.ts'
import { type Context, guarded } from './context.ts'

export type Item = Record<string, unknown>

export function isBlank(value: unknown): value is null | undefined | '' {
  return value === null || value === undefined || value === ''
}

/** Keys are compared as text, since one resource may give as a number what another gives as text. */
export function textOf(value: unknown): string {
  return String(value)
}

/** The items of every page that `keep` takes. It stops at the page where `isDone` holds. */
export function readAll(
  context: Context,
  operation: Operation,
  input: OperationInput,
  keep: (item: Item) => boolean,
  isDone?: () => boolean,
): Promise<Item[]> {
  async function* kept(): AsyncIterable<{ items: Item[] }> {
    for await (const page of walkPages(guarded(context), operation, input)) {
      yield { items: (page.items as Item[]).filter(keep) }
      if (isDone?.()) return
    }
  }
  return collectPages(operation, kept(), {})
}

/** What is at one address, as a list. A 404 makes it empty, unless items have come from there already. */
async function readAt(context: Context, operation: Operation, input: OperationInput): Promise<Item[]> {
  let found = false
  try {
    if (operation.paged) return await readAll(context, operation, input, () => (found = true))
    const { data } = await guarded(context).run(operation, input, {})
    return isBlank(data) ? [] : [data as Item]
  } catch (error) {
    if (!found && unmapped(error) instanceof NotFoundError) return []
    throw error
  }
}

/** Reads each distinct input once, and gives the answers in the order of `inputs`. */
export function readEach(
  context: Context,
  operation: Operation,
  inputs: readonly (OperationInput | undefined)[],
): Promise<Item[][]> {
  const reads = new Map<string, Promise<Item[]>>()
  const reachesSibling = siblingTest(context.runner.api, operation)
  // Users write keys. One that spells another operation's path, or climbs once a proxy unescapes it, names no item.
  const strays = (params: Params = {}): boolean =>
    Object.values(params).some((value) => climbs(textOf(value))) || reachesSibling(params)
  return Promise.all(
    inputs.map(async (input) => {
      if (!input || strays(input.params)) return []
      const key = JSON.stringify([Object.values(input.params ?? {}).map(textOf), input.query])
      if (!reads.has(key)) reads.set(key, readAt(context, operation, input))
      return reads.get(key)!
    }),
  )
}

/** A path's parameters: those in `known`, or else the item's fields of the same names, or else the call's. */
export function paramsFor({ params }: Context, { template }: Operation, item: Item, known: Item): Item {
  return Object.fromEntries(template.names.map((name) => [name, known[name] ?? item[name] ?? params?.[name]]))
}
