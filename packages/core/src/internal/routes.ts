// Writes a definition as routes, and lets an adapter work on those.
export { toRoutes, traitsNeededBy } from '../client/lite/to-routes.ts'
export { needs } from '../model/features.ts'
export { fillDraftOutlines } from '../model/routes/draft-outlines.ts'
export { fillOutlines } from '../model/routes/outlines.ts'
export { headersInKey, type KeyHeaders } from '../model/routes/key-headers.ts'
export { headerCodeOf, traitsOf } from '../model/routes/traits.ts'
