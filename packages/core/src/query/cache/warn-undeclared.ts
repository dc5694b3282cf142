import { hasValues } from '../../gateway/protocol/wire.ts'
import type { Operation, OperationInput } from '../../model/operation.ts'

/** The hooks send only what a route declares. The types reject anything else, and this tells untyped callers. */
export function warnUndeclared(operation: Operation, { query, headers }: OperationInput): void {
  const entries = headers instanceof Headers ? [...headers] : Object.entries(headers ?? {})
  const names = entries.flatMap(([name, value]) =>
    value === undefined || operation.headers?.[name.toLowerCase()] ? [] : `headers.${name}`,
  )
  if (!operation.query && hasValues(query)) names.push('query')
  for (const name of names)
    console.warn(
      `${operation.api}.${operation.name}: "${name}" was not sent, since the route does not declare it`,
    )
}
