import type { Output } from '../read/output.ts'
import { overlap, signsOf } from '../read/types.ts'

/** A schema that needs a name. */
export interface SchemaIdentity {
  readonly source: string
  /** The names that any version of Restwright may have given it, the likeliest first. */
  readonly candidates: readonly string[]
  readonly kind: string
  /** See `signsOf`. */
  readonly signs: () => Iterable<string>
}

/** Pairs items with names, the best score first. A pair without a score is never made. */
function pair<Item>(
  items: readonly Item[],
  namesOf: (item: Item) => readonly string[],
  score: (item: Item, name: string) => number,
): Map<Item, string> {
  const pairs = items.flatMap((item) => namesOf(item).map((name) => ({ item, name })))
  const counts = new Map<unknown, number>()
  for (const own of pairs.flatMap(Object.values)) counts.set(own, (counts.get(own) ?? 0) + 1)
  const scored = pairs.map(({ item, name }) => {
    const isContested = counts.get(item)! > 1 || counts.get(name)! > 1
    return { item, name, score: isContested ? score(item, name) : 0 }
  })
  const [matches, taken] = [new Map<Item, string>(), new Set<string>()]
  for (const { item, name } of scored.toSorted((a, b) => b.score - a.score))
    if (!matches.has(item) && !taken.has(name)) {
      matches.set(item, name)
      taken.add(name)
    }
  return matches
}

/** Looks up the names that an item had: by the report where it has the source, and else by their spelling. */
function finder(
  names: Iterable<string>,
  sources: ReadonlyMap<string, string>,
  current: ReadonlySet<string>,
): (source: string, candidates: readonly string[]) => string[] {
  const index = new Map<string, string[]>()
  const add = (key: string, name: string): void => void index.set(key, [...(index.get(key) ?? []), name])
  for (const name of new Set([...sources.keys(), ...names])) {
    const source = sources.get(name)
    if (source !== undefined && current.has(source)) add(`source ${source}`, name)
    else for (const stem of new Set([name, name.replace(/_?\d+$/, '')])) add(`name ${stem}`, name)
  }
  return (source, candidates) => {
    const spelled = candidates.flatMap((stem) => index.get(`name ${stem}`) ?? [])
    // `Address2` is a second `Address` only if no schema is called that.
    const isOwn = (name: string): boolean =>
      candidates.includes(name) || !(sources.has(name) || current.has(name))
    return index.get(`source ${source}`) ?? [...new Set(spelled.filter(isOwn))]
  }
}

/** The name that each schema had. Where two could have had it, their fields decide. */
export function matchSchemas<Item extends SchemaIdentity>(
  items: readonly Item[],
  { schemas, reported }: Output,
): Map<Item, string> {
  const find = finder(schemas.keys(), reported.schemas, new Set(items.map(({ source }) => source)))
  return pair(
    items,
    ({ source, candidates }) => find(source, candidates),
    ({ kind, signs, candidates }, name) => {
      const type = schemas.get(name)?.type()
      const likeness = type?.kind === kind ? 1 + overlap(signsOf(type), signs()) : 0
      return likeness + (reported.schemas.has(name) || !candidates.includes(name) ? 0 : 0.001)
    },
  )
}

/** A security scheme that needs a name. */
export interface SchemeIdentity {
  readonly source: string
  readonly candidate: string
  /** Text that the code of its authenticator has, such as the name of its header. */
  readonly signs: readonly string[]
}

export function matchSchemes<Item extends SchemeIdentity>(
  items: readonly Item[],
  { credentials, reported }: Output,
): Map<Item, string> {
  const find = finder(credentials.keys(), reported.credentials, new Set(items.map(({ source }) => source)))
  return pair(
    items,
    ({ source, candidate }) => find(source, [candidate]),
    ({ signs }, name) => signs.filter((sign) => credentials.get(name)?.includes(sign)).length,
  )
}
