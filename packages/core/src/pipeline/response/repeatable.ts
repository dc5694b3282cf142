import type { CachedCall } from '../../cache/policy.ts'
import type { Handler } from '../../call/call.ts'
import type { Plan } from '../setup/operation-plan.ts'
import { failureOf, isFailure } from './read-failure.ts'
import { readResult } from './read-result.ts'

/**
 * Lets the cache repeat a call in the background. It comes before all other stages, so that the repeat passes the
 * middleware, can renew its token, and is cached only after the same checks as a caller's response.
 */
export function repeatableStage(next: Handler, planOf: () => Plan): Handler {
  return (request, call: CachedCall) => {
    call.repeat = async (cancellation) => {
      const plan = planOf()
      const again: CachedCall = {
        ...call,
        cancellation,
        deadline: Infinity,
        transfer: {},
        attempt: 0,
        onAccepted: undefined,
        repeat: undefined,
        inBackground: true,
      }
      const response = await next(request, again)
      if (isFailure(plan, response)) throw await failureOf(plan, request, again, response)
      await (again.read ? again.read(response, again) : readResult(plan, response))
      if (!cancellation.cancelled) await again.onAccepted?.()
    }
    return next(request, call)
  }
}
