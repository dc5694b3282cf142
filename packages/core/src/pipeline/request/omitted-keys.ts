import { relationOf, resourceOf } from '../../model/api-model.ts'
import type { EncodedInput } from '../../model/input/check-input.ts'
import { reportDrift } from '../report-drift.ts'
import type { Plan } from '../setup/operation-plan.ts'

const MOST_REPORTED = 20

/** An undeclared key is not sent, so that a wider object can be passed as it is. That must not go unnoticed. */
export function reportOmittedKeys({ operation, shared }: Plan, { omitted = [] }: EncodedInput): void {
  if (omitted.length === 0 || !shared.events.has('drift')) return
  const resource = resourceOf(shared.api, operation)
  const entity = resource?.entity.$entity
  // An item that was read may be passed back whole, also to a write whose body has fewer fields.
  const isOfItem = (name: string): boolean =>
    Boolean(
      relationOf(resource, name) ?? entity?.fields.some((field) => field.name === name && !field.writable),
    )
  const issues = omitted
    .filter(({ path }) => path.length > 1 || !isOfItem(String(path[0])))
    .slice(0, MOST_REPORTED)
    .map(({ path: given, model }) => {
      // Through a gateway, a browser chooses these keys.
      const path = given.map((key) => (typeof key === 'string' ? key.slice(0, 100) : key))
      return { message: 'is not declared, so it was not sent', path, apiPath: path, entity: model?.name }
    })
  if (issues.length === 0) return
  const names = issues.slice(0, 5).map(({ path }) => JSON.stringify(path.join('.')))
  reportDrift(
    shared.events,
    operation,
    `the input has undeclared keys, which were not sent: ${names.join(', ')}`,
    issues,
  )
}
