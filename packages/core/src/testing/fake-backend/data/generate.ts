import { type EntityField, type EntityModel, entityOf, shapeOf, type Values } from '../../../entity/model.ts'
import { DefinitionError } from '../../../errors/errors.ts'
import { mappingOf, type Schema } from '../../../schema/schema.ts'
import { readPath } from '../../../util/data/dotted-path.ts'
import { validateNow } from '../../api-form/readings.ts'
import { asJson, assemble, mapEntities } from '../../api-form/wire-form.ts'

const FIRST_BIGINT = 2n ** 53n
const DAY = 86_400_000

/** Makes up the values that a server would. Each entity's ids count up, past every id that it has seen. */
export class Generator {
  #counts = new Map<object, bigint>()
  #seen = new Set<string>()

  copy(): Generator {
    const copy = new Generator()
    copy.#counts = new Map(this.#counts)
    copy.#seen = new Set(this.#seen)
    return copy
  }

  noteId(model: EntityModel, id: unknown): void {
    const text = String(id)
    this.#seen.add(`${model.name} ${text}`)
    if (/^\d+$/.test(text) && BigInt(text) > (this.#counts.get(counterOf(model)) ?? 0n))
      this.#counts.set(counterOf(model), BigInt(text))
  }

  /** Fills in the identifier and the read-only fields that are absent, in nested entities too. */
  complete(model: EntityModel, wire: Values): Values {
    return assemble(shapeOf(model, wire, 'api').fields, (field) => {
      const given = readPath(wire, field.key)
      const isId = field.name === model.id
      if (given === undefined && isId) return this.#nextId(model, field)
      if (given === undefined) return field.writable ? undefined : this.#blank(model, field)
      if (isId) this.noteId(model, given)
      return mapEntities(field.schema, given, (inner, value) => this.complete(inner, value))
    })
  }

  #nextId(model: EntityModel, field: EntityField): unknown {
    const count = (this.#counts.get(counterOf(model)) ?? 0n) + 1n
    this.#counts.set(counterOf(model), count)
    const hex = count.toString(16).slice(-12)
    const uuids = [4, 7].map((version) => `00000000-0000-${version}000-8000-${hex.padStart(12, '0')}`)
    const forms = [asJson(count), String(count), ...uuids, hex.padStart(24, '0'), FIRST_BIGINT + count]
    // An asynchronous schema gets the first form that it does not refuse at once, and checks it with the item.
    const id = forms.find((form) => !validateNow(field.schema, form)?.issues)
    if (id === undefined) throw cannotMakeUp(model, field)
    if (this.#seen.has(`${model.name} ${id as string}`)) return this.#nextId(model, field)
    this.noteId(model, id)
    return inOwnForm(field.schema, id)
  }

  #blank(model: EntityModel, field: EntityField): unknown {
    const { schema, name } = field
    const absent = validateNow(schema, undefined)
    // A schema that coerces to text makes a word of the absence.
    if (!absent || (!absent.issues && absent.value !== 'undefined')) return undefined
    const none = validateNow(schema, null)
    if (none && !none.issues && none.value === null) return null
    const nested = entityOf(schema)
    if (nested && nested.writable.length === 0) return this.complete(nested, {})

    const now = new Date()
    const instant = now.toISOString()
    const times = [instant, instant.slice(0, 10), Math.floor(now.getTime() / 1000), now.getTime()]
    const current = times.find((form) => {
      const result = validateNow(schema, form)
      if (!result || result.issues) return false
      if (result.value instanceof Date) return Math.abs(result.value.getTime() - now.getTime()) <= DAY
      return /[a-z](At|_at)$/.test(name)
    })
    // Zod and Valibot list an enum's members here.
    const { options } = schema as { options?: unknown }
    const members: unknown[] = Array.isArray(options) ? options.filter((one) => typeof one !== 'object') : []
    const texts = ['', name, ...times, '00000000-0000-4000-8000-000000000000', 'https://example.com/']
    const forms = [current, ...members, ...(absent.issues ? [0, false, [], {}, 1] : []), ...texts]
    const found = forms.find((form) => {
      const result = form === undefined ? undefined : validateNow(schema, form)
      return result && !result.issues
    })
    if (found === undefined) throw cannotMakeUp(model, field)
    return inOwnForm(schema, found)
  }
}

/** An entity with free keys has another model for each value. */
function counterOf(model: EntityModel): object {
  return model.source ?? model
}

/** A field such as `int64()` reads several forms, and the API gives the one that it is told to write. */
function inOwnForm(schema: Schema, form: unknown): unknown {
  const mapping = mappingOf(schema)
  const read = mapping?.isScalar ? validateNow(schema, form) : undefined
  return read && !read.issues ? mapping!.convert!(read.value) : form
}

function cannotMakeUp(model: EntityModel, { name }: EntityField): DefinitionError {
  return new DefinitionError(`no value for ${model.name}.${name} can be made up; give one in "defaults"`)
}
