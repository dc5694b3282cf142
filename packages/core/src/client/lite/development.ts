import { assertDeclared, assertUrl, envelopeError } from '../../gateway/browser/mistakes.ts'
import type { CallParts, GatewayRunner } from '../../gateway/browser/parts.ts'
import { needs } from '../../model/features.ts'
import { assertEventName, type EventCheck } from '../members.ts'
import type { MethodParts } from '../methods.ts'

function lacking(feature: string, methods: string): () => object {
  return () =>
    Object.fromEntries(methods.split(' ').map((name) => [name, () => needs(undefined, feature, name)]))
}

/** What tells a programmer of a mistake. A production build leaves it out. */
export function developmentParts(): Partial<CallParts> & MethodParts & { checkEvent: EventCheck } {
  return {
    checkUrl: assertUrl,
    checkInput: assertDeclared,
    checkBody: envelopeError,
    checkEvent(runner, name) {
      assertEventName(runner, name)
      if (/^(request|response|error)$/.test(name))
        needs((runner as GatewayRunner).parts.watchCall, 'stages', `the event "${name}"`)
    },
    queries: lacking(
      'queries',
      'where orderBy include limit scope filter first firstOrFail exists count chunk related',
    ),
    drafts: lacking('drafts', 'edit draft upsert'),
    walks: lacking('walks', 'all iterate pages'),
  }
}
