// Writes a definition as routes, and lets an adapter work on those.
export { toRoutes } from '../client/lite/to-routes.ts'
export { needs } from '../model/features.ts'
export { fillOutlines } from '../model/routes/outlines.ts'
