import { isNode, listOf, type Node, nodeOf, partsOf, targetOf, textOf } from './document.ts'
import { Families } from './families.ts'
import type { Findings } from './findings.ts'
import { heirOf, nameOf, OPEN_TAG, tagByName } from './implicit-tags.ts'
import { inherits } from './inheritance.ts'
import { allowsNull, choicesOf, describe, isPlain, soleReference, typesOf } from './keywords.ts'
import { LOOSENED, Merger } from './merge.ts'
import { isIntOrString, numberShape, textShape, valuesOf } from './scalars.ts'
import { type Named, type Property, type Shape, UNKNOWN } from './shape.ts'
import { unionOf } from './unions.ts'

/** A schema that is written deeper than this gets a declaration. TypeScript gives up on much deeper types. */
const DEEPEST = 16
/** So does a schema with more parts than this, from the second time that merging leads to it. */
const LARGEST_REPEATED = 150
/** No schema that is written in place may come to more parts than this. */
const MOST_PARTS = 20_000
/** Nor may there be more such declarations. */
const MOST_ADDED = 20_000

/** Each union that hands its keys down to its members multiplies them. */
const DEEPEST_INHERITANCE = 3

const NOT_CHECKED = ['not', 'if', 'dependentSchemas', 'prefixItems']

/** Where a schema stands. */
interface Site {
  readonly at: string
  /** The schemas around it, as they are written. */
  readonly around: readonly Node[]
  /** The named schema that it is part of. */
  readonly self: Named | undefined
  readonly budget: { parts: number }
  /** How many unions directly around it have handed their own keys down to it. */
  readonly inheritance?: number
}

/** Turns a description's schemas into shapes. Only those that are asked for, and what they mention, are read. */
export class ShapeReader {
  /** The members of each union that has been read, and its place. */
  readonly unions: [members: readonly Shape[], at: string][] = []
  readonly #document: Node
  readonly #families: Families
  readonly #merger: Merger
  readonly #findings: Findings
  readonly #int64: 'bigint' | 'number'
  readonly #names = new Map<unknown, Named>()
  /** A queue, since a chain of references may be longer than the stack. */
  readonly #unread: [Named, Node][] = []
  readonly #untagged: [Named, key: string, name: string | undefined][] = []
  readonly #large = new WeakSet<Node>()
  #added = 0

  /** `int64` says what a 64-bit integer is read as. */
  constructor(document: Node, findings: Findings, int64: 'bigint' | 'number') {
    this.#int64 = int64
    this.#document = document
    this.#merger = new Merger(document)
    this.#families = new Families(document, this.#merger)
    this.#findings = findings
  }

  /** With a `name`, an object or a union gets a declaration, as one in a shared response should. */
  read(schema: unknown, at: string, name?: string): Shape {
    const site = { at, around: [], self: undefined, budget: { parts: MOST_PARTS } }
    const isNamed = name !== undefined && isNode(schema) && !soleReference(schema)
    const shape = isNamed ? this.#named(schema, name, site) : this.#shape(schema, site)
    for (let next; (next = this.#unread.pop());) {
      const [self, own] = next
      const read = this.#shape(own, { at: self.source, around: [], self, budget: { parts: MOST_PARTS } })
      self.shape = { ...read, nullable: false }
    }
    for (const untagged of this.#untagged.splice(0)) tagByName(...untagged)
    return shape
  }

  /** A schema with all of its `allOf`, for its words and its limits. */
  whole(schema: unknown): Node {
    return this.#merger.whole(schema)
  }

  #lose(site: Site, message: string): Shape {
    this.#findings.add('loss', site.at, 'schema', message)
    return UNKNOWN
  }

  #shape(value: unknown, outer: Site): Shape {
    if (!isNode(value)) return UNKNOWN
    const { around, budget, self } = outer
    const isOwn = around.length === 0 && self !== undefined
    const needsName = around.includes(value) || around.length > DEEPEST || (this.#large.has(value) && !isOwn)
    const isAdded = needsName && !soleReference(value) && !isPlain(this.whole(value))
    if (
      --budget.parts < 0 ||
      around.length > 2 * DEEPEST ||
      (isAdded && !this.#names.has(value) && ++this.#added > MOST_ADDED)
    )
      return this.#lose(outer, 'it is too deep or too large, so a part of it is unknown')
    if (isAdded) return this.#named(value, `${(self?.source ?? outer.at).replace(/ part$/, '')} part`, outer)
    const before = budget.parts
    const shape = this.#unwrapped(value, { ...outer, around: [...around, value] })
    if (before - budget.parts > LARGEST_REPEATED && around.length > 0) this.#large.add(value)
    return allowsNull(value) && shape.kind !== 'null' && shape.kind !== 'unknown'
      ? { ...shape, nullable: true }
      : shape
  }

  #unwrapped(value: Node, site: Site): Shape {
    if ((value.$recursiveRef ?? value.$dynamicRef) !== undefined)
      return site.self
        ? { kind: 'named', named: site.self }
        : this.#lose(site, 'a dynamic reference is unknown')
    const pointer = soleReference(value)
    if (pointer !== undefined) {
      const target = targetOf(this.#document, pointer)
      if (target === undefined) return this.#lose(site, `"${pointer}" points to nothing, so it is unknown`)
      const parts = partsOf(pointer).filter(
        (part) => !/^(components|schemas?|definitions|properties|\$defs|content|.*\/json)$/.test(part),
      )
      return isNode(target) ? this.#named(target, parts.join(' ') || partsOf(pointer).at(-1)!, site) : UNKNOWN
    }
    const family = this.#families.membersOf(value, site.at)
    if (family) return this.#union(family, value, site)
    const schema = this.whole(value)
    if (isIntOrString(schema)) return unionOf([{ kind: 'integer' }, { kind: 'string' }])
    if (schema[LOOSENED])
      this.#lose(
        site,
        'its alternatives have too many combinations to be checked, so their keys are optional',
      )
    for (const keyword of NOT_CHECKED) if (schema[keyword]) this.#lose(site, `"${keyword}" is not checked`)
    const choices = choicesOf(schema)
    if (choices.length > 0) return this.#choice(schema, choices, site)
    const types = typesOf(schema).filter((type) => type !== 'null')
    const values = valuesOf(schema, types)
    if (values) return { kind: 'enum', values, ...(schema[OPEN_TAG] === true && { isOpen: true }) }
    if (types.length > 0) return unionOf(types.map((type) => this.#ofType(type, schema, site)))
    if (schema.properties || schema.additionalProperties) return this.#object(schema, site)
    if (schema.items) return this.#ofType('array', schema, site)
    const isNull =
      typesOf(schema).includes('null') ||
      schema.type === null ||
      schema.const === null ||
      listOf(schema.enum).includes(null)
    return isNull ? { kind: 'null' } : UNKNOWN
  }

  /** A plain text or number is written where it is used. */
  #named(schema: Node, source: string, site: Site): Shape {
    const whole = this.whole(schema)
    if (isPlain(whole)) return this.#shape({ ...whole }, site)
    let named = this.#names.get(schema)
    if (!named) {
      named = {
        source,
        description: describe(whole),
        shape: UNKNOWN,
        name: '',
        use: { read: false, written: false, uploaded: false },
      }
      this.#names.set(schema, named)
      this.#unread.push([named, schema])
    }
    return { kind: 'named', named, nullable: this.#mayBeNull(schema) }
  }

  #mayBeNull(schema: unknown, seen: Set<unknown> = new Set()): boolean {
    if (seen.has(schema)) return false
    const whole = this.whole(schema)
    return allowsNull(whole) || choicesOf(whole).some((choice) => this.#mayBeNull(choice, seen.add(schema)))
  }

  #choice(schema: Node, choices: readonly unknown[], site: Site): Shape {
    const { inheritance = 0 } = site
    if (inheritance >= DEEPEST_INHERITANCE) return this.#shape(this.#merger.loosened(schema), site)
    const { oneOf: _oneOf, anyOf: _anyOf, ...shared } = schema
    const ownKeys = Object.keys(nodeOf(shared.properties))
    const members = this.#families
      .tagged(schema, choices)
      .map((choice) =>
        inherits(this.#merger, shared, choice) ? heirOf(this.#merger, shared, choice) : choice,
      )
    return this.#union(members, schema.discriminator ? schema : this.whole(choices[0]), {
      ...site,
      inheritance: inheritance + Number(ownKeys.length > 0),
    })
  }

  #union(members: readonly unknown[], { discriminator }: Node, site: Site): Shape {
    const shapes = members.map((member) => this.#member(member, site))
    const key = textOf(nodeOf(discriminator).propertyName)
    for (const [index, shape] of shapes.entries())
      if (key && shape.kind === 'named') this.#untagged.push([shape.named, key, nameOf(members[index])])
    this.unions.push([shapes, site.at])
    return unionOf(shapes)
  }

  #member(schema: unknown, site: Site): Shape {
    const source = this.#families.sourceOf(schema)
    return source === undefined ? this.#shape(schema, site) : this.#named(schema as Node, source, site)
  }

  #ofType(type: string, schema: Node, site: Site): Shape {
    if (type === 'string') return textShape(schema, (message) => this.#lose(site, message))
    if (type === 'number' || type === 'integer') return numberShape(schema, type, this.#int64)
    if (type === 'boolean' || type === 'file') return { kind: type }
    // AutoRest's way to say that the content is a file.
    if (type === 'object') return schema.format === 'file' ? { kind: 'file' } : this.#object(schema, site)
    if (type !== 'array')
      return this.#lose(site, `the type "${type}" is not one of JSON Schema's, so it is unknown`)
    const items = [
      ...listOf(schema.prefixItems),
      ...(Array.isArray(schema.items) ? schema.items : schema.items ? [schema.items] : []),
    ]
    return { kind: 'array', item: unionOf(items.map((item) => this.#shape(item, site))) }
  }

  #object(schema: Node, outer: Site): Shape {
    const site = { ...outer, inheritance: 0 }
    const required = new Set(listOf(schema.required))
    const properties = Object.entries(nodeOf(schema.properties)).map(([key, own]): Property => {
      const whole = this.whole(own)
      const readOnly = whole.readOnly === true
      return {
        key,
        shape: this.#shape(own, site),
        required: required.has(key) || nodeOf(own).required === true,
        readOnly,
        writeOnly: whole.writeOnly === true && !readOnly,
        // A named schema has its own words where it is declared.
        description: describe(
          nodeOf(own).$ref === undefined ? nodeOf(own) : { ...nodeOf(own), title: undefined },
        ),
      }
    })
    const { additionalProperties = schema.unevaluatedProperties } = schema
    const free = [
      ...(additionalProperties ? [additionalProperties] : []),
      ...Object.values(nodeOf(schema.patternProperties)),
    ]
    const rest = free.length > 0 ? unionOf(free.map((own) => this.#shape(own, site))) : undefined
    // A key may be required, or be the discriminator, and not described.
    const named = new Set([...required, nodeOf(schema.discriminator).propertyName])
    for (const key of properties.length > 0 && !rest ? named : [])
      if (typeof key === 'string' && !Object.hasOwn(nodeOf(schema.properties), key))
        properties.push({ key, shape: UNKNOWN, required: false })
    return properties.length > 0
      ? { kind: 'object', properties, rest }
      : { kind: 'record', item: rest ?? UNKNOWN }
  }
}
