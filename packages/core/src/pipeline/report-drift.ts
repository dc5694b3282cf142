import type { Emitter } from '../call/events.ts'
import type { SchemaIssue } from '../errors/errors.ts'
import type { Operation } from '../model/operation.ts'

export function reportDrift(
  events: Emitter,
  { api, name, method, template }: Operation,
  message: string,
  issues: readonly SchemaIssue[],
): void {
  events.emit('drift', { api, operation: name, method, template: template.source, message, issues })
}
