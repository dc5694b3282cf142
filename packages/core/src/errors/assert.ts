import { isObject } from '../util/data/objects.ts'
import { DefinitionError } from './errors.ts'

export function assertDefinition(condition: unknown, place: string, problem: string): asserts condition {
  if (!condition) throw new DefinitionError(`${place}: ${problem}`)
}

/** A misspelt option would otherwise be ignored without a word. */
export function assertKnownKeys(config: unknown, known: readonly string[], place: string): void {
  assertDefinition(isObject(config), place, 'expected an object of options')
  for (const key of Object.keys(config)) assertOneOf(key, known, place)
}

export function assertOneOf(name: string, known: readonly string[], place: string): void {
  assertDefinition(known.includes(name), place, `"${name}" is not one of ${known.join(', ')}`)
}

/** The name of a resource, an endpoint or an action. `then` would make a client look like a promise. */
export function assertMemberName(name: string, place: string): void {
  assertDefinition(
    /^[^$.\s][^.\s]*$/.test(name) && name !== 'then' && !(name in Object.prototype),
    place,
    `"${name}" cannot be a name: it is reserved, starts with "$", or holds a dot or a space`,
  )
}
