import { type Entity, entityOf, type Values } from '../../entity/model.ts'
import type { Result, Writing } from '../../schema/schema.ts'
import type { Outline } from './format.ts'
import type { ResourceModel } from '../api-model.ts'
import { fillOutlines } from './outlines.ts'

/** `fillOutlines`, with what only drafts read. */
export function fillDraftOutlines(resource: ResourceModel): void {
  if (!resource.facts || Object.hasOwn(resource, 'conditionalSaves')) return
  fillOutlines(resource)
  Object.assign(resource, { conditionalSaves: resource.facts.conditionalSaves })
  const bodies = Object.values(resource.operations).map(({ body }) => body)
  for (const schema of new Set([resource.entity, ...bodies]))
    if (entityOf(schema)) makeWritable(schema as Entity)
}

/** Its encoder finds missing values, and leaves the rest to the server. */
function makeWritable(entity: Entity): void {
  const { fields, writable, outline } = entity.$entity
  for (const field of fields) {
    const key = (outline as Outline | undefined)?.keys?.[field.name]
    if (key) Object.assign(field, { key, direct: false })
  }
  const encode = (value: Values, { mode }: Writing): Result => {
    const missing = mode === 'update' ? [] : writable.filter((field) => value[field.name] === undefined)
    const issues = missing.flatMap(({ standard }) => (standard.validate(undefined) as Result).issues ?? [])
    return issues.length > 0 ? { issues } : { value }
  }
  Object.assign(entity, { $mapping: { encode } })
}
