import type { Runner, RunOptions } from '../../model/runner.ts'
import type { ClientSettings } from '../../model/settings/call-options.ts'

type Contexts = readonly ClientSettings['context'][]

// From the registry, because the ESM and CommonJS builds can load side by side.
const CONTEXTS = Symbol.for('restwright.contexts')

/** Has the runners derived from this one remember their `context`, so that `callerOf` finds a request in it. */
export function rememberCallers(runner: Runner, contexts: Contexts = []): Runner {
  const derive = runner.derive.bind(runner)
  return Object.defineProperties(runner, {
    [CONTEXTS]: { value: contexts },
    derive: {
      value: (settings: ClientSettings) => rememberCallers(derive(settings), [...contexts, settings.context]),
    },
  })
}

/** The incoming request that a call is bound to, as a `context` that holds nothing else. */
export function callerOf(runner: Runner, options: RunOptions): { request: unknown } | undefined {
  const contexts = (runner as { [CONTEXTS]?: Contexts })[CONTEXTS] ?? []
  const bound = [...contexts, options.context]
    .map((context) => (typeof context === 'function' ? context() : context))
    .findLast((values) => values && 'request' in values)
  return bound && { request: bound.request }
}
