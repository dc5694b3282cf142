import type { WrittenCall } from '../read/members.ts'
import type { Output } from '../read/output.ts'
import { itemsOf, stringOf } from '../read/syntax.ts'
import type { Change } from './change.ts'

/** Alternatives, each with the credentials that it needs together. Empty where the code does not say. */
type Needs = readonly (readonly string[])[]

export function needsOf({ options }: WrittenCall, { security, credentials }: Output): Needs {
  if (options.get('auth') === false) return []
  const stated = itemsOf(options.get('security') ?? security)
  // With one credential there is no choice, so the code states none.
  if (credentials.size === 1) return [[...credentials.keys()]]
  return stated.map((names) => itemsOf(names).flatMap((name) => stringOf(name) ?? []))
}

/** A call breaks where credentials that were enough no longer are. `renamed` has today's name of each earlier one. */
export function compareNeeds(
  name: string,
  before: Needs,
  after: Needs,
  renamed: ReadonlyMap<string, string>,
): Change[] {
  const isEnough = (given: readonly string[]): boolean =>
    after.some((needed) => needed.every((own) => given.some((old) => (renamed.get(old) ?? old) === own)))
  if (after.length === 0 || before.every(isEnough)) return []
  const text = `${name} now needs ${after.map((needed) => needed.join(' and ')).join(', or ')}`
  return [{ kind: 'breaking', text }]
}
