import { type Names, pascalCase, startingWithLetter } from '../code/names.ts'
import type { SchemaIdentity } from '../../lock/keep/names.ts'
import type { Findings } from './findings.ts'
import { childrenOf, type Named, namesIn, propertiesOf, type Shape, UNKNOWN, type Use } from './shape.ts'

/** The schemas that get a declaration: those that something printed mentions, at any depth. */
export class Declarations {
  readonly #used = new Set<Named>()

  /** Notes that a shape is printed, and which ways its values travel. */
  note(shape: Shape, use: Use): void {
    const waiting = [...namesIn(shape)]
    for (let named; (named = waiting.pop());) {
      const adds = (['read', 'written', 'uploaded'] as const).filter((way) => use[way] && !named.use[way])
      if (adds.length === 0 && this.#used.has(named)) continue
      for (const way of adds) named.use[way] = true
      this.#used.add(named)
      waiting.push(...namesIn(named.shape))
    }
  }

  /** Declares a schema that nothing uses, as a type that is read, without changing those that are used. */
  retain(shape: Shape): void {
    const used = new Set(this.#used)
    this.note(shape, { read: false, written: false, uploaded: false })
    for (const named of this.#used) if (!used.has(named)) named.use.read = true
  }

  /** In the order in which they get their names: of two with one source, a list or a union's tagged copy is second. */
  get all(): Named[] {
    const rank = ({ shape }: Named): number =>
      shape.kind === 'array' ? 1e6 : propertiesOf(shape).filter((own) => own.shape.kind === 'enum').length
    return [...this.#used].toSorted((a, b) =>
      a.source < b.source ? -1 : Number(a.source > b.source) || rank(a) - rank(b),
    )
  }

  /** Gives each its names, and returns them in the order of those. */
  settle(names: Names, findings: Findings, { chosen, kept }: GivenNames): Named[] {
    const { all } = this
    for (const named of all) named.name = chosen(named.source) ? names.take(chosen(named.source)!) : ''
    for (const [named, { name, inputName }] of kept) {
      if (!named.name && !names.has(name)) named.name = names.take(name)
      if (named.name === name && inputName && !names.has(inputName)) named.inputName = names.take(inputName)
    }
    const counts = new Map<string, number>()
    for (const source of new Set(all.map((named) => named.source)))
      counts.set(shortName(source), (counts.get(shortName(source)) ?? 0) + 1)
    const sources = new Set(all.flatMap(({ name, source }) => (name ? source : [])))
    for (const named of all.filter(({ name }) => !name)) {
      const [short, long] = [shortName(named.source), longName(named.source)]
      const isSecond = sources.has(named.source)
      sources.add(named.source)
      const second = named.shape.kind === 'array' ? `${long}List` : isSecond ? `${long}Variant` : ''
      named.name = names.take(counts.get(short) === 1 ? short : '', long, second, `${long}Schema`)
    }
    for (const named of all) breakBareCircle(named, findings)
    for (const named of twoFaced(all))
      if (named.use.read && named.use.written)
        named.inputName ??= names.take(`${named.name}Input`, `${named.name}Values`)
    return all.toSorted((a, b) => (a.name < b.name ? -1 : 1))
  }
}

interface GivenNames {
  /** The config's name for a schema. */
  readonly chosen: (source: string) => string | undefined
  /** The names from an earlier import. */
  readonly kept: ReadonlyMap<Named, { readonly name: string; readonly inputName: string | undefined }>
}

/** What tells which schema of an earlier import this is. */
export function schemaIdentity(named: Named): SchemaIdentity & { readonly named: Named } {
  const { source, shape } = named
  const signs = (): string[] =>
    propertiesOf(shape).flatMap(({ key, shape: own }) => [
      key,
      ...(own.kind === 'enum' ? [key + JSON.stringify(own.values)] : []),
    ])
  return { named, source, candidates: schemaCandidates(source), kind: shape.kind, signs }
}

export function schemaCandidates(source: string): string[] {
  const long = longName(source)
  return [shortName(source), long, `${long}List`, `${long}Variant`, `${long}Schema`]
}

function longName(source: string): string {
  return startingWithLetter(pascalCase(source), 'Schema')
}

/** `io.k8s.api.core.v1.Pod` is `Pod`. A dotted name such as `checkout.session` has no such prefix. */
function shortName(source: string): string {
  return startingWithLetter(pascalCase(source.replace(/^([\w-]+\.){2,}(?=[A-Z])/, '')), 'Schema')
}

/** A union that is its own member, with no object between, has no type and would never end. */
function breakBareCircle(start: Named, findings: Findings): void {
  const seen = new Set<Named>()
  const leadsBack = (shape: Shape): boolean => {
    if (shape.kind === 'union') return shape.members.some(leadsBack)
    if (shape.kind !== 'named' || seen.has(shape.named)) return false
    seen.add(shape.named)
    return shape.named === start || leadsBack(shape.named.shape)
  }
  if (!leadsBack(start.shape)) return
  start.shape = UNKNOWN
  findings.add('loss', start.source, 'schema', 'it is one of its own alternatives, so it is unknown')
}

/** Those whose type for writing is not their type for reading. */
function twoFaced(all: readonly Named[]): Named[] {
  const differs = (shape: Shape): boolean =>
    shape.kind === 'int64' ||
    (shape.kind === 'object' &&
      (shape.rest !== undefined || shape.properties.some((own) => own.readOnly || own.writeOnly))) ||
    childrenOf(shape).some(differs)
  const users = new Map<Named, Named[]>(all.map((named) => [named, []]))
  for (const named of all) for (const used of namesIn(named.shape)) users.get(used)?.push(named)
  // A Set visits what is added to it meanwhile.
  const found = new Set(all.filter(({ shape }) => differs(shape)))
  for (const named of found) for (const user of users.get(named)!) found.add(user)
  return all.filter((named) => found.has(named))
}
