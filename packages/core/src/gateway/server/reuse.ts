import type { ExecuteOptions } from '../../pipeline/execute.ts'
import type { ServedRoute } from './route-table.ts'
import { success } from './success.ts'

const texts = new WeakMap<object, string>()

/**
 * Gives what turns the outcome of a read with these options into its answer. The read runs as ever up to its cache
 * entry, so who is asking and what has been invalidated still count.
 */
export function reusing(known: NonNullable<ServedRoute['known']>, options: ExecuteOptions): typeof success {
  let hit: object | undefined
  options.$knows = (entry) => known.has((hit = entry))
  return (route, outcome) => {
    if (!hit) return success(route, outcome)
    let answer = known.get(hit)
    if (!answer) {
      known.set(hit, (answer = success(route, outcome)))
      if (answer.body) texts.set(freeze(answer.body), JSON.stringify(answer.body))
    }
    return answer
  }
}

/** An interceptor that changed it would change the next user's answer. */
function freeze<T>(value: T): T {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(freeze)
  return value
}

/** A body as JSON. */
export function textOf(body: unknown): string | undefined {
  return texts.get(body as object) ?? JSON.stringify(body)
}
