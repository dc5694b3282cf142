import { toRenamer } from '@restwright/core/internal/routes'
import { camelCase, Names, RESERVED_MEMBERS } from '../code/names.ts'
import { remember } from '../code/remember.ts'
import type { Property } from './shape.ts'

export type Spelling = 'camel' | 'keep'

const NAMINGS = [undefined, 'snake_case', 'kebab-case', 'PascalCase'] as const
const RENAMERS = NAMINGS.map((naming) => remember(toRenamer(naming, 'import')))

/** How an object's keys are spelled in the app, and what gives the API's back. */
export interface Spelled {
  /** By the API's key. */
  readonly names: ReadonlyMap<string, string>
  readonly naming: (typeof NAMINGS)[number]
  /** The names that `naming` would not turn into their keys. */
  readonly exceptions: readonly (readonly [name: string, key: string])[]
}

const spelled = new WeakMap<readonly Property[], Spelled>()

const keptNames = new WeakMap<readonly Property[], ReadonlyMap<string, string>>()

/** Gives an object's keys the names that they had in an earlier import. */
export function keepNames(properties: readonly Property[], names: ReadonlyMap<string, string>): void {
  keptNames.set(properties, names)
  spelled.delete(properties)
}

/** The same for one object each time, so that its schema, its type and its resource agree. */
export function spellingOf(properties: readonly Property[], spelling: Spelling): Spelled {
  if (!spelled.has(properties))
    spelled.set(
      properties,
      spell(
        properties.map(({ key }) => key),
        spelling,
        keptNames.get(properties),
      ),
    )
  return spelled.get(properties)!
}

/** Picks the `naming` that leaves the fewest exceptions. */
function spell(keys: readonly string[], spelling: Spelling, kept?: ReadonlyMap<string, string>): Spelled {
  const taken = new Names(RESERVED_MEMBERS)
  // Without its dots, a version such as `1.8.0` would be another number.
  const isKept = (key: string): boolean =>
    spelling === 'keep' ? !/^(\$|~standard$|$)/.test(key) : /^\d[\d.:_-]*$/.test(key)
  const wanted = (key: string): string => (isKept(key) ? key : camelCase(key))
  // A key that had a name keeps it, and so does one that needs no renaming, whichever comes first.
  const rank = (key: string): number => (kept?.has(key) ? 2 : Number(wanted(key) === key))
  const order = keys.toSorted((a, b) => rank(b) - rank(a))
  const names = new Map(
    order.map((key) => [
      key,
      taken.take(
        kept?.get(key) ?? '',
        wanted(key) || key.replace(/^\$+/, ''),
        RESERVED_MEMBERS.includes(wanted(key)) ? `${wanted(key)}Value` : '',
      ),
    ]),
  )
  const options = RENAMERS.map((rename, index) => ({
    names,
    naming: NAMINGS[index],
    exceptions: keys
      .map((key) => [names.get(key)!, key] as const)
      .filter(([name, key]) => rename(name) !== key),
  }))
  return options.reduce((best, option) => (option.exceptions.length < best.exceptions.length ? option : best))
}
