import { listOf, nodeOf } from '../schemas/document.ts'

/** Alternatives, each with the names of the schemes that it needs together. */
export type Security = readonly (readonly string[])[]

/** Empty where the description does not say, or has only one scheme to choose from. */
export function securityOf(schemes: ReadonlyMap<string, string>, requirements: unknown): Security {
  if (schemes.size < 2) return []
  return listOf(requirements)
    .map((requirement) => Object.keys(nodeOf(requirement)).flatMap((source) => schemes.get(source) ?? []))
    .filter((names) => names.length > 0)
}

export function usualSecurityOf(operations: readonly { readonly security: Security }[]): Security {
  const counts = new Map<string, number>()
  for (const text of operations.map(({ security }) => JSON.stringify(security)))
    counts.set(text, (counts.get(text) ?? 0) + 1)
  return JSON.parse([...counts].reduce((most, other) => (other[1] > most[1] ? other : most))[0]) as Security
}
