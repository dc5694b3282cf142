import { follow, isObject, type Json, listOf, targetOf, unescaped } from '../description.ts'
import type { Random } from './random.ts'

const SCHEMAS = '#/components/schemas/'

/** The schemas that one value must match together, once a member of each union has been chosen. */
export class Conjunction {
  readonly parts: Json[] = []
  /** The value of each discriminator, by its property. */
  readonly tags: Map<string, string> = new Map()
  readonly #document: Json
  readonly #random: Random

  constructor(document: Json, random: Random, schemas: readonly Json[]) {
    this.#document = document
    this.#random = random
    for (const schema of schemas) this.#add(schema, undefined, false)
  }

  /** The values that the parts have for a keyword. */
  all(keyword: string): Json[] {
    const values: Json[] = []
    for (const part of this.parts) if (part[keyword] !== undefined) values.push(part[keyword])
    return values
  }

  /** `pointer` names the most specific schema so far. `isBase` where the schema is inherited by that one. */
  #add(schema: Json, pointer: string | undefined, isBase: boolean): void {
    if (!isObject(schema) || this.parts.includes(schema)) return
    this.parts.push(schema)
    if (typeof schema.$ref === 'string')
      this.#add(targetOf(this.#document, schema.$ref), isBase ? pointer : schema.$ref, isBase)
    const unions = [schema.oneOf, schema.anyOf].filter((members) => listOf(members).length > 0)
    const { discriminator } = schema
    const isTagged = typeof discriminator?.propertyName === 'string'
    if (isTagged && unions.length === 0) {
      const child = isBase ? pointer : this.#childOf(schema, pointer)
      this.#tag(discriminator, child)
      if (!isBase && child) this.#add(targetOf(this.#document, child), child, true)
    }
    for (const members of unions) this.#choose(schema, members, isTagged)
    const isAlias = listOf(schema.allOf).length === 1 && !schema.properties
    for (const part of listOf(schema.allOf))
      this.#add(part, pointer, isBase || (pointer !== undefined && !isAlias))
  }

  #choose(schema: Json, members: Json[], isTagged: boolean): void {
    const present = members.find((member) => this.parts.includes(follow(this.#document, member)))
    const member = present ?? this.#random.pick(members)
    if (isTagged) this.#tag(schema.discriminator, member?.$ref)
    this.#add(member, member?.$ref, isTagged)
    if (members !== schema.anyOf || isTagged || !this.#random.chance(0.25)) return
    const second = this.#random.pick(members)
    if ([member, second].every((own) => follow(this.#document, own)?.properties))
      this.#add(second, undefined, false)
  }

  /** A base with a discriminator stands for the schemas that it maps, or else for itself and its heirs. */
  #childOf(base: Json, pointer: string | undefined): string | undefined {
    const mapped = mappingOf(base.discriminator).filter(([, to]) => targetOf(this.#document, to))
    if (mapped.length > 0) return this.#random.pick(mapped)[1]
    return this.#random.pick([pointer, ...(heirsOf(this.#document).get(base) ?? [])])
  }

  #tag(discriminator: Json, pointer: string | undefined): void {
    if (pointer === undefined || this.tags.has(discriminator.propertyName)) return
    const target = targetOf(this.#document, pointer)
    const tag =
      mappingOf(discriminator).find(([, to]) => to === pointer)?.[0] ??
      target?.['x-discriminator-value'] ??
      target?.['x-ms-discriminator-value'] ??
      unescaped(pointer.split('/').at(-1)!)
    this.tags.set(discriminator.propertyName, tag)
  }
}

const mappings = new WeakMap<object, [tag: string, pointer: string][]>()

function mappingOf(discriminator: Json): [tag: string, pointer: string][] {
  if (!mappings.has(discriminator)) {
    const entries = Object.entries<Json>(discriminator.mapping ?? {})
    mappings.set(
      discriminator,
      entries.map(([tag, to]) => [tag, String(to).startsWith('#') ? to : SCHEMAS + to]),
    )
  }
  return mappings.get(discriminator)!
}

const heirs = new WeakMap<object, Map<unknown, string[]>>()

function heirsOf(document: Json): Map<unknown, string[]> {
  if (heirs.has(document)) return heirs.get(document)!
  const found = new Map<unknown, string[]>()
  for (const [name, schema] of Object.entries<Json>(document.components?.schemas ?? {}))
    for (const base of listOf(schema?.allOf).map((part) => follow(document, part)))
      found.set(base, [...(found.get(base) ?? []), SCHEMAS + name])
  return heirs.set(document, found).get(document)!
}
