import type { Emitter } from '../../call/events.ts'
import type { EntityField } from '../../entity/model.ts'
import { partsOf } from '../../entity/parts.ts'
import type { SchemaIssue } from '../../errors/errors.ts'
import type { Operation } from '../../model/operation.ts'
import type { Schema } from '../../schema/schema.ts'
import { isObject } from '../../util/data/objects.ts'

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
    const { api, name, method, template, response } = operation
    for (const issue of this.#find(response!, data, [], [])) {
      const message = `${issue.entity}.${issue.path.at(-1)} ${issue.message}`
      events.emit('drift', {
        api,
        operation: name,
        method,
        template: template.source,
        message,
        issues: [issue],
      })
    }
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
      if (Object.hasOwn(value, key))
        yield* this.#find(field.schema, value[key], [...path, name], [...apiPath, key])
      else if (field.direct && !this.#told.has(field)) {
        strays ??= Object.keys(value).filter((stray) => !model.fields.some((other) => other.key === stray))
        const meant = strays.find((stray) => letters(stray) === letters(key))
        if (meant === undefined) continue
        this.#told.add(field)
        const message = `is read from "${key}", but the API's key is "${meant}"; add keys: { ${name}: '${meant}' }`
        yield { message, path: [...path, name], apiPath: [...apiPath, meant], entity: model.name }
      }
    }
  }
}

function letters(key: string): string {
  return key.replace(/[-_\s]/g, '').toLowerCase()
}
