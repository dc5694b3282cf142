import { fileParts } from '../../gateway/browser/files/file-parts.ts'
import { goLive } from '../../gateway/browser/live/go-live.ts'
import { stagedParts } from '../../gateway/browser/staged-passage.ts'
import { streamParts } from '../../gateway/browser/stream-parts.ts'
import type { Feature } from '../gateway-preset.ts'
import { draftParts, queryParts, walkParts } from '../method-parts.ts'

/** Hears of others' writes, from a gateway that has `live`. */
export const live: Feature = { $parts: { goLive } }

/** The settings `auth`, `retry`, `middleware`, `deadline`, `context` and `idempotencyKey`, a retry after a connection error, and the events `request`, `response` and `error`. */
export const stages: Feature = { $parts: stagedParts }

/** Operations with `events` or a `job`. It includes `stages`. */
export const streams: Feature = { $parts: /* @__PURE__ */ Object.assign({}, stagedParts, streamParts) }

/** Uploads, `download` and `downloadUrl`. It includes `stages`. */
export const files: Feature = { $parts: /* @__PURE__ */ Object.assign({}, stagedParts, fileParts) }

/** `all`, `iterate` and `pages`. */
export const walks: Feature = { $parts: walkParts }

/** The query builder, from `where` to `chunk`, with a resource's walks and `related`. */
export const queries: Feature = { $parts: queryParts }

/** `edit`, `draft` and `upsert`. */
export const drafts: Feature = { $parts: draftParts }
