import { assertDefinition, assertKnownKeys } from '../errors/assert.ts'
import { isCredentialName } from '../errors/redact.ts'
import { droppedPaths } from '../model/drops.ts'
import type { Operation } from '../model/operation.ts'
import { isAbsoluteUrl, parseTemplate } from '../paths/path-template.ts'
import type { PathTarget } from '../paths/targets.ts'
import { readPath } from '../util/data/dotted-path.ts'

/** A path and all under it, or with `exact` the path alone. `{issue.number}` is filled from the payload. */
export type WebhookPath = string | { readonly path: string; readonly exact?: boolean }

export type Drop = (payload: unknown) => PathTarget[]

const FIELD = /\{(\+?)([^{}+][^{}]*)\}/g
const LONE_SURROGATE = /\p{Surrogate}/u

/** What the payload lacks, or cannot stand in a path, widens to `*`. */
export function compilePath(declared: WebhookPath, place: string): Drop {
  const entry = typeof declared === 'string' ? { path: declared } : declared
  assertKnownKeys(entry, ['path', 'exact'], `${place}: each of "invalidates"`)
  const { path, exact = false } = entry
  const isRelative = typeof path === 'string' && !isAbsoluteUrl(path)
  assertDefinition(isRelative, place, 'a path must be text, relative to the base URL')
  const literal = path.replace(FIELD, '_')
  assertDefinition(!/[{}]|(^|\/):\w/.test(literal), place, `write the placeholders of ${path} as {a.field}`)
  assertDefinition(!/(^|\/)(\.|%2e){1,2}(\/|$)/i.test(literal), place, `${path} has a "." or ".." segment`)
  const fields: string[] = []
  const numbered = path.replace(
    FIELD,
    (_, span: string, field: string) => `{${span}${fields.push(field) - 1}}`,
  )
  // As for a write, `/posts/7/comments.json` lies under `/posts/7.json`.
  const spellings = exact ? [numbered] : [numbered, numbered.replace(/\.(json|xml)$/, '')]
  const write: Pick<Operation, 'kind' | 'drops'> = {
    kind: 'raw',
    drops: spellings.map((spelling) => ({ template: parseTemplate(spelling), exact })),
  }
  return (payload) => {
    // Invalidated paths reach listeners, other instances and browsers, so a secret widens too.
    const values = fields.map((field) =>
      isCredentialName(field) ? undefined : ifEscapable(readPath(payload, field)),
    )
    return droppedPaths(write as Operation, { params: Object.fromEntries(values.entries()) })
  }
}

function ifEscapable(value: unknown): unknown {
  return typeof value === 'string' && LONE_SURROGATE.test(value) ? undefined : value
}
