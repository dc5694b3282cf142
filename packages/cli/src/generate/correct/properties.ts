import { CliError } from '../../errors.ts'
import { mapValues } from '../../load/tree.ts'
import { fits } from '../choose.ts'
import { isNode, listOf, type Node, nodeOf, partsOf, targetOf } from '../schemas/document.ts'
import type { PropertyCorrection } from './corrections.ts'
import { correctValue, isNull } from './value.ts'

/** A property's path goes through a list and through a map. */
const SINGLE = ['items', 'additionalProperties']

/** Applies one correction to the properties that its pattern names, in any number of schemas. */
export class PropertyCorrector {
  /** Grows whenever it finds a property. */
  matches: number = 0
  /** By pointer, since many ways may lead to one schema. */
  readonly #copies = new Map<string, unknown>()
  readonly #document: Node
  readonly #pattern: string
  readonly #correction: PropertyCorrection
  readonly #isCovered: (name: string) => boolean

  /** `isCovered` says that a named schema gets this correction itself. */
  constructor(
    document: Node,
    pattern: string,
    correction: PropertyCorrection,
    isCovered: (name: string) => boolean = () => false,
  ) {
    this.#document = document
    this.#pattern = pattern
    this.#correction = correction
    this.#isCovered = isCovered
  }

  /** A corrected copy, or the schema itself if nothing in it matches. */
  correct(schema: unknown): unknown {
    return this.#schema(schema, '', new Set())
  }

  /** `followed` holds the references that led here. It is absent below a property, where none is followed. */
  #schema(schema: unknown, prefix: string, followed: ReadonlySet<unknown> | undefined): unknown {
    if (!isNode(schema)) return schema
    const changes: Record<string, unknown> = {}
    const change = (keyword: string, value: unknown): void => {
      const [before, after] = [schema[keyword], value].map((own) =>
        SINGLE.includes(keyword) ? [own] : Object.values(own ?? {}),
      )
      if (before!.length !== after!.length || after!.some((own, index) => own !== before![index]))
        changes[keyword] = value
    }
    for (const keyword of SINGLE) change(keyword, this.#schema(schema[keyword], prefix, followed))
    for (const keyword of ['allOf', 'oneOf', 'anyOf']) {
      const parts = listOf(schema[keyword])
      // The members of a real union keep their references, since their names may tell them apart.
      const isWhole = keyword === 'allOf' || parts.filter((part) => !isNull(nodeOf(part))).length === 1
      change(
        keyword,
        parts.map((part) => this.#schema(part, prefix, isWhole ? followed : undefined)),
      )
    }
    change(
      'properties',
      mapValues(schema.properties, (own, key) => this.#property(own, prefix + key)),
    )

    const { required } = this.#correction
    const isNamed = (key: unknown): boolean => fits(this.#pattern, prefix + String(key))
    const [listed, keys] = [listOf(schema.required), Object.keys(nodeOf(schema.properties))]
    if (required === false)
      change(
        'required',
        listed.filter((key) => !isNamed(key)),
      )
    if (required === true) change('required', [...new Set([...listed, ...keys.filter(isNamed)])])

    const copy = followed && this.#referred(schema.$ref, followed)
    if (!copy) return Object.keys(changes).length > 0 ? { ...schema, ...changes } : schema
    const { $ref: _ref, ...own } = { ...schema, ...changes }
    return Object.keys(own).length > 0 ? { ...own, allOf: [copy, ...listOf(own.allOf)] } : copy
  }

  /** A corrected copy of what a reference points to, so that the other users of that schema are not changed. */
  #referred(pointer: unknown, followed: ReadonlySet<unknown>): unknown {
    if (typeof pointer !== 'string' || followed.has(pointer)) return undefined
    const [name = '', target] = [partsOf(pointer).at(-1), targetOf(this.#document, pointer)]
    if (this.#isCovered(name)) return undefined
    if (!this.#copies.has(pointer))
      this.#copies.set(pointer, this.#schema(target, '', new Set(followed).add(pointer)))
    const copy = this.#copies.get(pointer)
    if (copy !== target) this.matches++
    if (copy !== target && nodeOf(target).discriminator)
      throw new CliError(
        `"${this.#pattern}" is a property of ${name}, which has a discriminator; correct it under schemas["${name}"]`,
      )
    return copy === target ? undefined : copy
  }

  #property(schema: unknown, path: string): unknown {
    const inner = this.#schema(schema, `${path}.`, undefined)
    if (!fits(this.#pattern, path)) return inner
    this.matches++
    const { required, readOnly, writeOnly } = this.#correction
    const own = correctValue(this.#document, nodeOf(inner), this.#correction)
    return {
      ...own,
      // Older descriptions say it on the property itself.
      ...(required === false && own.required === true && { required: undefined }),
      ...(readOnly !== undefined && { readOnly }),
      ...(writeOnly !== undefined && { writeOnly }),
    }
  }
}
