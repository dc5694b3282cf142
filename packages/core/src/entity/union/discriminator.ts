import { assertDefinition } from '../../errors/assert.ts'
import { encodeWith } from '../../schema/encode.ts'
import { type Form, innermost, mappingOf, type Result, type Schema, toIssue } from '../../schema/schema.ts'
import { ignore, isPromise, type MaybePromise } from '../../util/async/maybe-promise.ts'
import { own } from '../../util/data/deep.ts'
import { readPath } from '../../util/data/dotted-path.ts'
import { type EntityField, entityOf, type Values } from '../model.ts'

/** The discriminator of a member that is an entity. */
export function tagFieldOf(member: Schema, name: string): EntityField | undefined {
  const model = entityOf(member)
  const field = model?.fields.find((candidate) => candidate.name === name)
  assertDefinition(!model || field, 'union()', `the discriminator "${name}" is not a field of ${model?.name}`)
  return field
}

const MOST_REMEMBERED = 1000

/** Finds the members that a value's discriminator allows. */
export class Discriminator {
  readonly name: string
  /** The API's key for it, in the first member that is an entity. */
  readonly path: readonly string[]
  readonly #members: readonly (readonly [Schema, EntityField | undefined])[]
  readonly #hasOneKey: boolean
  readonly #found = { api: new Map<unknown, Schema[]>(), app: new Map<unknown, Schema[]>() }

  constructor(name: string, members: readonly Schema[]) {
    this.name = name
    this.#members = members.map((member) => [member, tagFieldOf(member, name)])
    this.path = this.#members.find(([, field]) => field)?.[1]!.path ?? [name]
    this.#hasOneKey = this.#members.every(([, field]) => (field?.key ?? name) === this.path.join('.'))
  }

  tagOf(value: Values, form: Form): unknown {
    return form === 'app' ? own(value, this.name) : readPath(value, this.path.join('.'))
  }

  membersFor(value: Values, form: Form): Schema[] {
    const tag = this.tagOf(value, form)
    const found = this.#found[form]
    let members = found.get(tag)
    if (members) return members
    const claims = this.#members.map(([member, field]) => this.#claim(member, field, value, form))
    const strongest = Math.max(1, ...claims)
    members = this.#members.filter((_, index) => claims[index] === strongest).map(([member]) => member)
    const isLasting = (this.#hasOneKey || form === 'app') && typeof tag === 'string' && members.length > 0
    if (isLasting && found.size < MOST_REMEMBERED && this.#members.every(([, field]) => field))
      found.set(tag, members)
    return members
  }

  /** 0 for a member that refuses the tag, and 1 for an open enum that only tolerates it. */
  #claim(member: Schema, field: EntityField | undefined, value: Values, form: Form): number {
    const tag = field && form === 'api' ? readPath(value, field.key) : own(value, this.name)
    const [schema, given] = field ? [field.schema, tag] : [member, value]
    const result: MaybePromise<Result> =
      form === 'api' ? schema['~standard'].validate(given) : encodeWith(schema, given)
    if (isPromise(result)) result.catch(ignore)
    else if (result.issues?.some((issue) => field ?? toIssue(issue).path[0] === this.name)) return 0
    return mappingOf(field && innermost(field.schema))?.known?.includes(tag) === false ? 1 : 2
  }
}
