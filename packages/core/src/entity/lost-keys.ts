import { type Form, mappingOf, type Schema } from '../schema/schema.ts'
import { schemaAt } from '../schema/structure.ts'
import { own } from '../util/data/deep.ts'
import { readPath } from '../util/data/dotted-path.ts'
import { isObject, isPlainObject } from '../util/data/objects.ts'
import { freeKeys } from './free-keys.ts'
import { type EntityModel, modelOf, shapeOf, type Values } from './model.ts'

type Path = readonly (string | number)[]

/** A key that a schema left out of its result. */
export interface LostKey {
  /** In the names of the value that the schema was given. */
  readonly path: Path
  /** The object that has the key. */
  readonly parent: Values
  /** The entity of `parent`, or else its schema where that can be read. */
  readonly model?: EntityModel | undefined
  readonly schema?: Schema | undefined
}

export interface Loss {
  readonly keys: LostKey[]
  /** How many values an `openEnum` accepted without listing them, or a number took the leading zeros from. */
  unlisted: number
}

/** What the chosen member of a union lost, by its result, so that the member need not be chosen again. */
export const losses: WeakMap<object, Loss> = /* @__PURE__ */ new WeakMap()

/** The keys of `given`, at any depth, that a schema left out when it converted `given` to `made`. */
export function lossOf(schema: Schema, given: unknown, made: unknown, form: Form): Loss {
  const loss: Loss = { keys: [], unlisted: 0 }

  function compare(part: Schema, before: unknown, after: unknown, path: Path): void {
    const mapping = mappingOf(part)
    if (!mapping) return comparePlain(part, before, after, path)
    if (before === undefined || before === null) return
    if (mapping.members) return add(losses.get(after as object), path)
    if (mapping.known?.includes(before) === false || dropsZeros(before, after)) loss.unlisted++
    if (typeof before !== 'object') return mapping.inner && compare(mapping.inner, before, after, path)
    const inner = mapping.inner ?? mapping.select?.(before, form)
    if (inner && !mapping.isList) return compare(inner, before, after, path)
    if (inner && Array.isArray(before))
      return before.forEach((item, index) =>
        compare(inner, item, (after as unknown[])[index], [...path, index]),
      )
    const model = modelOf(part)
    if (model && isObject(before) && isObject(after)) compareEntity(model, before, after, path)
  }

  function compareEntity(declared: EntityModel, before: Values, after: Values, path: Path): void {
    const model = shapeOf(declared, before, form)
    for (const { name, key, schema: part } of form === 'api' ? model.readable : model.writable) {
      if (form === 'api') compare(part, readPath(before, key), own(after, name), [...path, key])
      else compare(part, own(before, name), readPath(after, key), [...path, name])
    }
    for (const key of freeKeys(model, before, form))
      loss.keys.push({ path: [...path, key], parent: before, model })
  }

  function comparePlain(part: Schema | undefined, before: unknown, after: unknown, path: Path): void {
    if (before === after) return
    if (Array.isArray(before) && Array.isArray(after)) {
      const item = schemaAt(part, 0)
      return before.forEach((value, index) => comparePlain(item, value, after[index], [...path, index]))
    }
    if (!isPlainObject(before) || !isPlainObject(after)) return
    for (const [key, value] of Object.entries(before)) {
      if (value === undefined) continue
      if (!Object.hasOwn(after, key)) loss.keys.push({ path: [...path, key], parent: before, schema: part })
      else if (typeof value === 'object') comparePlain(schemaAt(part, key), value, after[key], [...path, key])
    }
  }

  function add(inner: Loss | undefined, path: Path): void {
    loss.unlisted += inner?.unlisted ?? 0
    for (const key of inner?.keys ?? []) loss.keys.push({ ...key, path: [...path, ...key.path] })
  }

  compare(schema, given, made, [])
  return loss
}

function dropsZeros(before: unknown, after: unknown): boolean {
  return typeof before === 'string' && /^(number|bigint)$/.test(typeof after) && /^-?0\d/.test(before)
}
