import type { SchemaIssue } from '../errors/errors.ts'
import { entriesIn } from '../schema/structure.ts'
import { own, same } from '../util/data/deep.ts'
import type { LostKey } from './lost-keys.ts'
import type { EntityModel, Values } from './model.ts'
import { letters } from './naming.ts'

export type KeyIssue = Pick<SchemaIssue, 'path' | 'message'>

/** The keys that are a declared field under another spelling, such as `due_date` for `dueDate`. */
export function misspeltAmong(keys: readonly LostKey[], keyOf?: (name: string) => string): KeyIssue[] {
  return keys.flatMap(({ path, parent, model, schema }) => {
    const key = String(path.at(-1))
    const fields =
      model?.writable ??
      Object.keys(entriesIn(schema) ?? {}).map((name) => ({
        name,
        key: (path.length === 1 && keyOf?.(name)) || name,
      }))
    const meant = fields.find(
      (field) => letters(field.name) === letters(key) || field.key === key || field.key.startsWith(`${key}.`),
    )
    if (!meant || isBeside(parent[key], own(parent, meant.name))) return []
    return [{ path: [...path], message: `is not a field, and would not be sent; use "${meant.name}"` }]
  })
}

/** The same value under both names, or an included relation beside the field that holds its id. */
function isBeside(stray: unknown, declared: unknown): boolean {
  if (declared === undefined) return false
  return same(stray, declared) || (typeof stray === 'object' && stray !== null && !(stray instanceof Date))
}

/** The same for the top level of an entity, before a draft or an upsert picks its fields. */
export function misspeltFields(model: EntityModel, values: Values): KeyIssue[] {
  const names = new Set([...model.writable, ...(model.outline ? [] : model.fields)].map(({ name }) => name))
  for (const [name] of model.computed) names.add(name)
  const strays = Object.keys(values).filter((key) => !names.has(key) && values[key] !== undefined)
  return misspeltAmong(strays.map((key) => ({ path: [key], parent: values, model })))
}
