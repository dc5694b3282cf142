import type { Operation } from '../../model/operation.ts'
import type { Page } from '../../model/pagination.ts'
import { withoutOverlap } from '../../pagination/overlap.ts'
import { readPageToken, type Tail, writePageToken } from '../../pagination/page-token.ts'
import { ignore } from '../../util/async/maybe-promise.ts'

export type FetchPage = (after: string | undefined, signal?: AbortSignal) => Promise<Page<unknown>>

interface LookAhead {
  /** Has up to `count` pages under way, from the one after `page`. */
  fill(page: Page<unknown>, count: number): void
  /** The next page, if it is under way. */
  take(): Promise<Page<unknown>> | undefined
  drop(): void
}

/**
 * Fetches pages before their turn, by guessing their positions. A guess counts only once the page before it
 * names the same position, so a wrong one costs requests and never items.
 */
export function createLookAhead(operation: Operation, fetchPage: FetchPage): LookAhead {
  let queue: { state: unknown; page: Promise<Page<unknown>>; controller: AbortController }[] = []
  let tail: Tail | undefined
  function drop(): void {
    for (const { controller } of queue) controller.abort()
    queue = []
  }
  return {
    drop,
    // A page that was asked for early could not know how the one before it would end.
    take: () =>
      queue.shift()?.page.then((page) => ({ ...page, items: withoutOverlap(operation, page.items, tail) })),
    fill(earlier, count) {
      const { tail: ending, ...token } = readPageToken(operation, earlier.next!)
      if (token.guessed || token.trail?.probe || token.trail?.skip) return drop()
      tail = ending
      if (String(queue[0]?.state) !== String(token.state)) drop()
      while (queue.length < count) {
        const last = queue.at(-1)
        const state = last ? operation.pagination!.ahead!(last.state, earlier) : token.state
        if (state === undefined) return
        const controller = new AbortController()
        const page = fetchPage(writePageToken({ ...token, state }), controller.signal)
        // Its failure is thrown when its turn comes, if that ever does.
        page.catch(ignore)
        queue.push({ state, page, controller })
      }
    },
  }
}
