import { assertDeclared, assertUrl, envelopeError } from '../../gateway/browser/mistakes.ts'
import type { GatewayRunner } from '../../gateway/browser/parts.ts'
import { plainParts } from '../../gateway/browser/plain-passage.ts'
import { assertSameRoute } from '../../gateway/browser/stale-routes.ts'
import { needs } from '../../model/features.ts'
import { assertPaths } from '../../paths/targets.ts'
import type { Preset } from '../gateway-preset.ts'
import { assertEventName } from '../members.ts'

function lacking(feature: string, methods: string): () => object {
  return () =>
    Object.fromEntries(methods.split(' ').map((name) => [name, () => needs(undefined, feature, name)]))
}

/** Plain calls with their checks, and an error for each method of a feature that it lacks. */
export function litePreset(): Preset {
  return {
    ...plainParts,
    checkUrl: assertUrl,
    checkInput(call, input) {
      const { runner, operation } = call
      if (operation.events ?? operation.job)
        needs(runner.parts.readStream, 'streams', 'its answer is a stream')
      assertDeclared(call, input)
    },
    checkAnswer: assertSameRoute,
    checkBody: envelopeError,
    checkPaths: assertPaths,
    checkEvent(runner, name) {
      assertEventName(runner, name)
      if (/^(request|response|error)$/.test(name))
        needs((runner as GatewayRunner).parts.carry !== plainParts.carry, 'stages', `the event "${name}"`)
    },
    queries: lacking(
      'queries',
      'where orderBy include limit scope filter first firstOrFail exists count chunk related',
    ),
    drafts: lacking('drafts', 'edit draft upsert'),
    walks: lacking('walks', 'all iterate pages'),
  }
}
