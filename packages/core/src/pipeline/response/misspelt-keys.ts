import type { Emitter } from '../../call/events.ts'
import { freeKeys } from '../../entity/free-keys.ts'
import { type EntityField, pathIn } from '../../entity/model.ts'
import { letters } from '../../entity/naming.ts'
import { partsOf } from '../../entity/parts.ts'
import type { SchemaIssue } from '../../errors/errors.ts'
import type { Operation } from '../../model/operation.ts'
import type { Schema } from '../../schema/schema.ts'
import { isObject } from '../../util/data/objects.ts'
import { reportDrift } from '../report-drift.ts'

/** An optional key may be in no early answer, so later ones are sampled. */
const FIRST_ANSWERS = 20
const THEN_EVERY = 500
const MOST_ITEMS = 100

/** Finds an optional field that is absent only because the API spells its key in another way, and tells once. */
export class MisspeltKeys {
  readonly #answers = new WeakMap<Operation, number>()
  readonly #told = new WeakSet<EntityField>()

  look(operation: Operation, data: unknown, events: Emitter): void {
    const count = this.#answers.get(operation) ?? 0
    this.#answers.set(operation, count + 1)
    if (count >= FIRST_ANSWERS && count % THEN_EVERY !== 0) return
    for (const issue of this.#find(operation.response!, data, [], []))
      reportDrift(events, operation, `${issue.entity}.${issue.path.at(-1)} ${issue.message}`, [issue])
  }

  *#find(
    schema: Schema,
    value: unknown,
    path: SchemaIssue['path'],
    apiPath: SchemaIssue['path'],
  ): Generator<SchemaIssue> {
    if (typeof value !== 'object' || value === null) return
    const { model, inner, isList } = partsOf(schema, value, 'api')
    if (inner && !isList) yield* this.#find(inner, value, path, apiPath)
    else if (inner && Array.isArray(value)) {
      for (const [index, item] of value.slice(0, MOST_ITEMS).entries())
        yield* this.#find(inner, item, [...path, index], [...apiPath, index])
    }
    if (!model || !isObject(value)) return
    let strays: string[] | undefined
    for (const field of model.readable) {
      const { name, key } = field
      const found = pathIn(value, field)
      if (field.writable && found.length !== field.path.length && !this.#told.has(field)) {
        this.#told.add(field)
        const keys = found.map((part) => `'${part}'`).join(', ')
        const message = `is read from other keys than it is written to; add keys: { ${name}: [${keys}] }`
        yield { message, path: [...path, name], apiPath: [...apiPath, key], entity: model.name }
      }
      if (Object.hasOwn(value, key))
        yield* this.#find(field.schema, value[key], [...path, name], [...apiPath, key])
      else if (field.direct && !this.#told.has(field)) {
        strays ??= freeKeys(model, value, 'api')
        const meant = strays.find((stray) => letters(stray) === letters(key))
        if (meant === undefined) continue
        this.#told.add(field)
        const message = `is read from "${key}", but the API's key is "${meant}"; add keys: { ${name}: '${meant}' }`
        yield { message, path: [...path, name], apiPath: [...apiPath, meant], entity: model.name }
      }
    }
  }
}
