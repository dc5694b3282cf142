import type { Output } from '../read/output.ts'
import { type Field, overlap, signsOf, type Type } from '../read/types.ts'
import type { Change, ChangeKind } from './change.ts'

/** Whether the caller reads a value or writes it. What is safe in one direction breaks the other. */
export type Way = 'read' | 'write'

const UPPER = /^(max|lt)$/

/** Compares the types of two imports. A change inside a named schema is reported once, under that name. */
export class TypeComparison {
  readonly #before: Output
  readonly #after: Output
  readonly #changes: Change[]
  /** The named schemas that requests had before and still have. */
  readonly written: Set<string> = new Set()
  readonly #seen = { read: new Map<Type, Set<Type>>(), write: new Map<Type, Set<Type>>() }
  /** A queue, since a chain of schemas may be longer than the stack. */
  readonly #waiting: [Type, Type, Way, string][] = []
  readonly #renamed: ReadonlyMap<string, string>

  /** `renamed` has today's name of each earlier schema. */
  constructor(before: Output, after: Output, renamed: ReadonlyMap<string, string>, changes: Change[]) {
    this.#before = before
    this.#after = after
    this.#renamed = renamed
    this.#changes = changes
  }

  compare(before: Type, after: Type, way: Way, at: string): void {
    this.#value(before, after, way, at)
    for (let next; (next = this.#waiting.shift());) this.#bare(...next)
  }

  #say(kind: ChangeKind, text: string): void {
    this.#changes.push({ kind, text })
  }

  #value(before: Type, after: Type, way: Way, at: string): void {
    const [given, taken] = way === 'read' ? [after, before] : [before, after]
    if (given.optional && !taken.optional && taken.kind !== 'unknown' && given.kind !== 'unknown')
      this.#say('breaking', `${at} ${way === 'read' ? 'may now be missing' : 'is now required'}`)
    if (given.nullable && !taken.nullable && taken.kind !== 'unknown')
      this.#say('breaking', `${at} ${way === 'read' ? 'may now be null' : 'can no longer be null'}`)
    this.#bare(before, after, way, at)
  }

  #bare(before: Type, after: Type, way: Way, at: string): void {
    if (before.kind === 'union' || after.kind === 'union') return this.#union(before, after, way, at)
    if (before.name || after.name) return this.#named(before, after, way, at)
    if (before.kind !== after.kind) {
      const [given, taken] = way === 'read' ? [after, before] : [before, after]
      if (!fits(given, taken))
        this.#say('breaking', `${at} was ${labelOf(before)}, and is now ${labelOf(after)}`)
    } else if (before.fields) this.#fields(before.fields, after.fields!, way, at)
    else if (before.children) this.#value(before.children[0]!, after.children![0]!, way, `${at}[]`)
    else if (before.values) this.#values(before, after, way, at)
    else if (way === 'write')
      for (const [check, limit] of Object.entries(after.checks ?? {})) {
        const old = before.checks?.[check]
        const isLooser = typeof old === 'number' && old < Number(limit) === UPPER.test(check)
        if (old !== limit && !isLooser) this.#say('breaking', `${at} must now match ${check}(${limit})`)
      }
  }

  #named(before: Type, after: Type, way: Way, at: string): void {
    const [old, now] = [resolve(before, this.#before), resolve(after, this.#after)]
    const seen = this.#seen[way]
    if (!old || !now || seen.get(old)?.has(now)) return
    seen.set(old, (seen.get(old) ?? new Set<Type>()).add(now))
    const isSame = before.name !== undefined && this.#renamed.get(before.name) === after.name
    if (isSame && way === 'write') this.written.add(after.name!)
    this.#waiting.push([old, now, way, isSame ? after.name! : at])
  }

  #fields(before: ReadonlyMap<string, Field>, after: ReadonlyMap<string, Field>, way: Way, at: string): void {
    const shown = (field: Field | undefined): Field | undefined =>
      (way === 'read' ? field?.writeOnly : field?.readOnly) ? undefined : field
    // A caller does not see that the API spells a key anew, if the field's name stays.
    const gone = new Map([...before].flatMap(([key, { name }]) => (after.has(key) ? [] : [[name, key]])))
    const byOldKey = new Map(
      [...after].map(([key, own]) => [before.has(key) ? key : (gone.get(own.name) ?? key), own]),
    )
    for (const key of new Set([...before.keys(), ...byOldKey.keys()])) {
      const [old, now] = [shown(before.get(key)), shown(byOldKey.get(key))]
      if (old && now) {
        if (old.name !== now.name) this.#say('renamed', `${at}.${old.name} is now ${at}.${now.name}`)
        this.#value(old.type, now.type, way, `${at}.${now.name}`)
      } else if (old) {
        const fate = !byOldKey.has(key)
          ? 'was removed'
          : way === 'read'
            ? 'is now write-only'
            : 'is now read-only'
        this.#say('breaking', `${at}.${old.name} ${fate}`)
      } else if (now && way === 'write' && isRequired(now.type))
        this.#say('breaking', `${at}.${now.name} is new, and required`)
      else if (now) this.#say('added', `${at}.${now.name}`)
    }
  }

  #values(before: Type, after: Type, way: Way, at: string): void {
    for (const value of after.values!.filter((own) => !before.values!.includes(own)))
      this.#say(
        way === 'read' && !before.isOpen ? 'breaking' : 'added',
        `${at} may now be ${JSON.stringify(value)}`,
      )
    for (const value of before.values!.filter((own) => !after.values!.includes(own)))
      this.#say(way === 'write' ? 'breaking' : 'removed', `${at} can no longer be ${JSON.stringify(value)}`)
  }

  #union(before: Type, after: Type, way: Way, at: string): void {
    const [olds, free] = [membersOf(before, this.#before), new Set(membersOf(after, this.#after))]
    const likeness = (old: Type, now: Type): number => {
      if (old.name && this.#renamed.get(old.name) === now.name) return 3
      const [a, b] = [resolve(old, this.#before), resolve(now, this.#after)]
      if (!a || a.kind !== b?.kind || (old.name && now.name && olds.length > 1)) return 0
      return 1 + overlap(traitsOf(a), traitsOf(b))
    }
    const pairs = olds.flatMap((old) => [...free].map((now) => ({ old, now, score: likeness(old, now) })))
    const left = new Set(olds)
    for (const { old, now, score } of pairs.toSorted((a, b) => b.score - a.score))
      if (score > 0 && left.has(old) && free.delete(now) && left.delete(old)) this.#bare(old, now, way, at)
    for (const now of free)
      this.#say(way === 'read' ? 'breaking' : 'added', `${at} may now be ${labelOf(now)}`)
    for (const old of left) this.#say('breaking', `${at} can no longer be ${labelOf(old)}`)
  }
}

export function isRequired({ optional, kind }: Type): boolean {
  return !optional && kind !== 'unknown' && kind !== 'nothing'
}

function resolve(type: Type, { schemas }: Output): Type | undefined {
  return type.name ? schemas.get(type.name)?.type() : type
}

/** With those of any union among them. */
function membersOf(type: Type, output: Output): Type[] {
  const members = new Set([type])
  // A Set visits what is added to it meanwhile.
  const isUnion = (member: Type): boolean => resolve(member, output)?.kind === 'union'
  for (const member of members)
    if (isUnion(member)) for (const child of resolve(member, output)!.children!) members.add(child)
  return [...members].filter((member) => !isUnion(member))
}

/** What tells the members of a union apart. */
function traitsOf(type: Type): string[] {
  const { values = [], children = [] } = type
  return [...signsOf(type), ...values.map((value) => JSON.stringify(value)), ...children.map(labelOf)]
}

/** Whether every value of one plain type is also one of another. */
function fits(given: Type, taken: Type): boolean {
  if (taken.kind === 'unknown' || (given.kind === 'int' && taken.kind === 'number')) return true
  return given.values?.every((value) => typeof value === taken.kind) ?? false
}

function labelOf({ name, kind, children, values }: Type): string {
  if (values && values.length < 5) return values.map((value) => JSON.stringify(value)).join(' | ')
  return name ?? (kind === 'array' ? `${labelOf(children![0]!)}[]` : kind)
}
