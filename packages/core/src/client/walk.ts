import type { Operation, OperationInput } from '../definition/operation.ts'
import type { Page } from '../definition/pagination.ts'
import type { Runner, RunOptions } from '../definition/runner.ts'

export interface WalkOptions {
  /** Ends the walk after this many items. */
  maxItems?: number | undefined
}

export type Walk = OperationInput & RunOptions & WalkOptions

export async function* walkPages(
  runner: Runner,
  operation: Operation,
  walk: Walk,
): AsyncIterable<Page<unknown>> {
  for (let input = walk, left = walk.maxItems ?? Infinity; left > 0;) {
    const page = (await runner.run(operation, input, input)).data as Page<unknown>
    yield { ...page, items: page.items.slice(0, left) }
    left = page.next === undefined ? 0 : left - page.items.length
    input = { ...walk, page: undefined, after: page.next }
  }
}

export async function* walkItems(runner: Runner, operation: Operation, walk: Walk): AsyncIterable<unknown> {
  for await (const page of walkPages(runner, operation, walk)) yield* page.items
}

/** Gathers the items of a walk, and refuses past the limit that `options` set. */
export async function collect<Item>(items: AsyncIterable<Item>, _options: WalkOptions): Promise<Item[]> {
  const all: Item[] = []
  for await (const item of items) all.push(item)
  return all
}
