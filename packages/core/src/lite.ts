export type { GatewayClient } from './client/create-gateway-client.ts'
export { download, type Download, type DownloadOptions, downloadUrl } from './client/download.ts'
export type { Feature, LiteClientOptions } from './client/gateway-preset.ts'
export { createGatewayClient } from './client/lite/create-lite-client.ts'
export { drafts, files, live, queries, stages, streams, walks } from './client/lite/features.ts'
export { mergeRoutes } from './client/lite/merge-routes.ts'
export { defineRoutes } from './model/routes/from-routes.ts'
export { withHeaders, withRelations, withSlashes } from './model/routes/traits.ts'
export { failedWith } from './client/failed-with.ts'
export {
  ConnectionError,
  DefinitionError,
  InputError,
  JobError,
  LimitError,
  PaginationError,
  ParseError,
  RestwrightError,
  ThrottleError,
  TimeoutError,
} from './errors/errors.ts'
export {
  BadRequestError,
  ConflictError,
  ForbiddenError,
  HttpError,
  NotFoundError,
  RateLimitError,
  ServerError,
  UnauthorizedError,
  ValidationError,
} from './http/http-errors.ts'
