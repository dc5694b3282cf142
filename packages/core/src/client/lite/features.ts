import { InputError } from '../../errors/errors.ts'
import { fileParts } from '../../gateway/browser/files/file-parts.ts'
import { goLive } from '../../gateway/browser/live/go-live.ts'
import type { CallParts } from '../../gateway/browser/parts.ts'
import { stagedParts } from '../../gateway/browser/staged-passage.ts'
import { streamParts } from '../../gateway/browser/stream-parts.ts'
import { builtIn, relationOf } from '../../model/api-model.ts'
import type { Operation, OperationInput } from '../../model/operation.ts'
import type { RoutedResource } from '../../model/routes/from-routes.ts'
import { fillDraftOutlines } from '../../model/routes/draft-outlines.ts'
import type { Runner } from '../../model/runner.ts'
import { probeShortPage } from '../../pagination/styles/by-page.ts'
import { untag } from '../../util/data/tagged-json.ts'
import { draftMethods } from '../drafts/methods.ts'
import { runForData } from '../endpoint-client.ts'
import type { MethodParts } from '../methods.ts'
import { queryBuilder } from '../queries/builder.ts'
import { walkMethods } from '../walks/methods.ts'
import type { Feature } from './create-lite-client.ts'

type Parts = Partial<CallParts> & MethodParts

/** Hears of others' writes, from a gateway that has `live`. */
export const live: Feature = { $parts: { goLive } satisfies Parts }

/** The settings `auth`, `retry`, `middleware`, `deadline`, `context` and `idempotencyKey`, a retry after a connection error, and the events `request`, `response` and `error`. */
export const stages: Feature = { $parts: stagedParts }

/** Operations with `events` or a `job`. It includes `stages`. */
export const streams: Feature = { $parts: /* @__PURE__ */ Object.assign({}, stagedParts, streamParts) }

/** Uploads, `download` and `downloadUrl`. It includes `stages`. */
export const files: Feature = { $parts: /* @__PURE__ */ Object.assign({}, stagedParts, fileParts) }

/** `all`, `iterate` and `pages`. */
export const walks: Feature = {
  $parts: { walks: (runner, operation) => walkMethods(runner, walkable(operation)) } satisfies Parts,
}

/** The query builder, from `where` to `chunk`, with a resource's walks and `related`. */
export const queries: Feature = {
  $parts: {
    queries(runner, resource: RoutedResource, list) {
      const config = { scopes: untag(resource.facts!.scopes) } as RoutedResource['config']
      return queryBuilder(runner, { ...resource, config }, walkable(list))
    },
    related: (runner, resource) => ({
      related: (item: Record<string, unknown>, name: string, options?: OperationInput) =>
        related(runner, resource, item, name, options),
    }),
  } satisfies Parts,
}

/** `edit`, `draft` and `upsert`. */
export const drafts: Feature = {
  $parts: {
    drafts(runner, resource) {
      fillDraftOutlines(resource)
      return draftMethods(runner, resource)
    },
  } satisfies Parts,
}

/** Routes hold no function, only a sign that the operation has this one. */
function walkable(operation: Operation): Operation {
  const { pagination } = operation
  return pagination?.probe
    ? { ...operation, pagination: { ...pagination, probe: probeShortPage } }
    : operation
}

/** The code that follows a relation is the definition's, so the server is asked to include it. */
async function related(
  runner: Runner,
  resource: RoutedResource,
  item: Record<string, unknown>,
  name: string,
  options: OperationInput = {},
): Promise<unknown> {
  const get = builtIn(resource, 'get')
  if (!get || !relationOf(resource, name))
    throw new InputError(
      `${resource.api}.${resource.name}.related: "${name}" is not a relation that its "get" can include`,
    )
  const include = [name, ...(options.include ?? []).map((path) => `${name}.${path}`)]
  const id = item[resource.facts!.id]
  const input = { ...options, params: { ...options.params, id }, include }
  return ((await runForData(runner, get, input, input)) as Record<string, unknown>)[name]
}
