import { isNode, listOf, type Node, nodeOf, partsOf, targetOf, textOf } from './document.ts'
import { choicesOf, soleReference, typesOf } from './keywords.ts'
import type { Merger } from './merge.ts'

/** What a description's `discriminator`s say: which schemas a base stands for, and which value each member has. */
export class Families {
  readonly #document: Node
  readonly #merger: Merger
  readonly #schemas: Node
  readonly #children = new Map<unknown, string[]>()
  readonly #tagged = new Map<string, Node>()
  readonly #sources = new Map<unknown, string>()

  constructor(document: Node, merger: Merger) {
    this.#merger = merger
    this.#document = document
    this.#schemas = nodeOf(nodeOf(document.components).schemas)
    for (const [name, schema] of Object.entries(this.#schemas)) {
      for (const part of listOf(nodeOf(schema).allOf)) {
        const parent = this.#target(part)
        if (!parent) continue
        if (!this.#children.has(parent)) this.#children.set(parent, [])
        this.#children.get(parent)!.push(pointerTo(name))
      }
    }
  }

  /** For a member that is made here, the name of the schema that it is made of. */
  sourceOf(schema: unknown): string | undefined {
    return this.#sources.get(schema)
  }

  /** A base with a discriminator stands for each schema that is built on it. Read as itself, it would lose their fields. */
  membersOf(base: Node, source: string): unknown[] | undefined {
    const discriminator = nodeOf(base.discriminator)
    if (!textOf(discriminator.propertyName)) return undefined
    const whole = this.#merger.whole(base)
    if (choicesOf(whole).length > 0 || !whole.properties) return undefined
    const mapped = this.#mapping(discriminator)
    const pointers = new Set([...mapped.keys(), ...(this.#children.get(base) ?? [])])
    for (const pointer of pointers)
      for (const child of this.#children.get(targetOf(this.#document, pointer)) ?? []) pointers.add(child)
    const own = [...pointers].find((pointer) => targetOf(this.#document, pointer) === base)
    const children = [...pointers].filter((pointer) => pointer !== own).map(($ref) => ({ $ref }))
    if (children.length === 0) return undefined
    const members = children.map((child) => {
      const target = this.#target(child)!
      const tags = mapped.get(child.$ref) ?? statedTags(target)
      // A child that is a base too, or its parent under another name, would lead back to a union.
      const isUnion = target.discriminator !== undefined || soleReference(target) !== undefined
      return this.#withTags(child, discriminator, tags) ?? (isUnion ? this.#variant(child, {}) : child)
    })
    // Where each child has its value, the base has only those that are given to it.
    const isTagged = children.every((child) => mapped.has(child.$ref))
    if (isTagged && own === undefined) return members
    const tags = own === undefined ? undefined : mapped.get(own)
    const schema = { allOf: [base, tags ? tagOf(discriminator, tags) : { properties: {} }] }
    this.#sources.set(schema, `${source} base`)
    return [...members, schema]
  }

  /** The members of a `oneOf`, each with the values that its `mapping` gives it. Their common base may hold that. */
  tagged(union: Node, choices: readonly unknown[]): readonly unknown[] {
    const discriminator = nodeOf(union.discriminator ?? this.#merger.whole(choices[0]).discriminator)
    if (!textOf(discriminator.propertyName)) return choices
    const mapped = [...this.#mapping(discriminator)]
    return choices.map((choice) => {
      const target = this.#target(choice)
      const tags = mapped.find(([pointer]) => targetOf(this.#document, pointer) === target)?.[1]
      return (target && this.#withTags(choice as Node, discriminator, tags)) ?? choice
    })
  }

  #target(schema: unknown): Node | undefined {
    const { $ref } = nodeOf(schema)
    const target = typeof $ref === 'string' ? targetOf(this.#document, $ref) : undefined
    return isNode(target) ? target : undefined
  }

  /** The values by the pointer to their schema. A schema of another file is here under its key, or its file's name. */
  #mapping({ mapping }: Node): Map<string, string[]> {
    const tags = new Map<string, string[]>()
    for (const [tag, to] of Object.entries(nodeOf(mapping))) {
      if (typeof to !== 'string') continue
      const last = partsOf(`/${to}`).at(-1)!
      const name = [last, last.replace(/(\.schema)?\.\w+$/, '')].find(
        (own) => isNode(this.#schemas[own]) && Object.hasOwn(this.#schemas, own),
      )
      if (name !== undefined) tags.set(pointerTo(name), [...(tags.get(pointerTo(name)) ?? []), tag])
    }
    return tags
  }

  /** Nothing where the member says as much itself, or says otherwise. */
  #withTags(member: Node, discriminator: Node, tags: readonly string[] | undefined): Node | undefined {
    const whole = this.#merger.whole(member)
    if (!tags || !whole.properties || choicesOf(whole).length > 0) return undefined
    const field = this.#merger.whole(nodeOf(whole.properties)[String(discriminator.propertyName)])
    const values = listOf(field.enum)
    const isWider =
      values.length === 0 || (values.length > tags.length && tags.every((tag) => values.includes(tag)))
    const isText = typesOf(field).every((type) => type === 'string' || type === 'null')
    return isWider && isText && field.const === undefined && choicesOf(field).length === 0
      ? this.#variant(member, tagOf(discriminator, tags))
      : undefined
  }

  /** One for each member and its values, whichever union asks. */
  #variant({ $ref }: Node, addition: Node): Node {
    const key = JSON.stringify([$ref, addition])
    if (!this.#tagged.has(key)) {
      const schema = { allOf: [{ $ref }, { properties: {}, ...addition }] }
      this.#tagged.set(key, schema)
      this.#sources.set(schema, partsOf(String($ref)).at(-1)!)
    }
    return this.#tagged.get(key)!
  }
}

function pointerTo(name: string): string {
  return `#/components/schemas/${name.replaceAll('%', '%25').replaceAll('~', '~0').replaceAll('/', '~1')}`
}

function tagOf({ propertyName }: Node, tags: readonly string[]): Node {
  return { properties: { [String(propertyName)]: { type: 'string', enum: tags } } }
}

/** Swagger 2.0 has no `mapping`, so its users have extensions. */
function statedTags(schema: Node): string[] | undefined {
  const tag = textOf(schema['x-discriminator-value'] ?? schema['x-ms-discriminator-value'])
  return tag === undefined ? undefined : [tag]
}
