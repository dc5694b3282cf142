import { entityOf, type Values } from '../../entity/model.ts'
import { letters } from '../../entity/naming.ts'
import { partsOf } from '../../entity/parts.ts'
import type { SchemaIssue } from '../../errors/errors.ts'
import { mappingOf, type Schema } from '../../schema/schema.ts'
import { entriesIn, schemaAt } from '../../schema/structure.ts'
import { own } from '../../util/data/deep.ts'
import { isObject } from '../../util/data/objects.ts'

type Path = SchemaIssue['path']

/** Finds each object, at any depth, that has keys but none of the declared ones, and so was read as empty. */
export function unmatchedObjects(schema: Schema, data: unknown, result: unknown): SchemaIssue[] {
  const issues: SchemaIssue[] = []

  function visit(part: Schema | undefined, raw: unknown, read: unknown, path: Path, apiPath: Path): void {
    if (!part || raw === read || !isNested(raw) || !isNested(read)) return
    const { model, inner, isList } = partsOf(part, raw, 'api')
    if (inner && !isList) return visit(inner, raw, read, path, apiPath)
    if (Array.isArray(raw)) {
      const item = inner ?? schemaAt(part, 0)
      return raw.forEach((value, index) =>
        visit(item, value, read[index], [...path, index], [...apiPath, index]),
      )
    }
    const fields =
      model?.readable ??
      Object.entries((!mappingOf(part) && entriesIn(part)) || {}).map(([name, entry]) => ({
        name,
        key: name,
        path: [name],
        schema: entry,
      }))
    const present = fields.filter(
      (field) => Object.hasOwn(raw, field.key) || Object.hasOwn(raw, field.path[0]!),
    )
    for (const { name, key, schema: entry } of present)
      if (isNested(raw[key])) visit(entry, raw[key], own(read, name), [...path, name], [...apiPath, key])
    if (fields.length === 0 || present.length > 0) return
    const keys = Object.keys(raw)
    if (keys.length === 0 || keys.some((key) => Object.hasOwn(read, key))) return
    // `MisspeltKeys` reports that with its fix.
    if (model && keys.some((key) => model.readable.some((field) => letters(field.key) === letters(key))))
      return
    const message = `has none of the declared keys. Its keys are ${keys.slice(0, 5).map(quote).join(', ')}`
    issues.push({ message, path, apiPath, entity: entityOf(part)?.name })
  }

  visit(schema, data, result, [], [])
  return issues
}

function isNested(value: unknown): value is Values {
  return isObject(value) || Array.isArray(value)
}

function quote(key: string): string {
  return JSON.stringify(key.slice(0, 40))
}
